/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.driver.retry;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Finds the reads that a device leaves unanswered while it answers others, and says when to try each again: after 5 s
 * at first, then ever more rarely. Times are in nanoseconds.
 *
 * @param <K> what is read, such as a parameter's id or an address
 */
@NonNullByDefault
public final class IgnoredReads<K> {
    private static final int MISSES_IF_NEVER_ANSWERED = 2;
    private static final int MISSES_IF_ONCE_ANSWERED = 5;
    private static final Duration FIRST_PAUSE = Duration.ofSeconds(5);
    private static final int MAX_DOUBLINGS = 7;

    /** What has been answered before is more likely lost on a bad link, so its pauses stay short. */
    private static final int MAX_DOUBLINGS_IF_ONCE_ANSWERED = 4;

    private record Misses(int count, long lastAt, long pausedUntil) {}

    private final Map<K, Misses> misses = new HashMap<>();

    public void answered(K key) {
        if (!misses.isEmpty()) {
            misses.remove(key);
        }
    }

    /**
     * Counts a miss, unless the device has said nothing at all since the last one.
     *
     * @return whether the read now counts as ignored
     */
    public boolean missed(K key, boolean wasEverAnswered, long now, long deviceHeardAt) {
        Misses known = misses.get(key);
        if (known != null && deviceHeardAt - known.lastAt() < 0) {
            return false;
        }
        int count = count(key) + 1;
        int surplus = count - (wasEverAnswered ? MISSES_IF_ONCE_ANSWERED : MISSES_IF_NEVER_ANSWERED);
        int doublings = Math.min(surplus, wasEverAnswered ? MAX_DOUBLINGS_IF_ONCE_ANSWERED : MAX_DOUBLINGS);
        misses.put(key, new Misses(count, now, now + (surplus < 0 ? 0 : FIRST_PAUSE.toNanos() << doublings)));
        return surplus >= 0;
    }

    /** The misses since the last answer. */
    public int count(K key) {
        Misses known = misses.get(key);
        return known == null ? 0 : known.count();
    }

    public boolean isPaused(K key, long now) {
        Misses known = misses.get(key);
        return known != null && known.pausedUntil() - now > 0;
    }

    public boolean isEmpty() {
        return misses.isEmpty();
    }

    public void clear() {
        misses.clear();
    }
}
