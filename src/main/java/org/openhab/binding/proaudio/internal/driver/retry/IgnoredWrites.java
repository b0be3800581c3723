/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.driver.retry;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.Reporter;
import org.openhab.binding.proaudio.internal.model.Alarm;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Value;

/** Counts how often in a row a kind of write had no effect, for a driver that has another way to write. */
@NonNullByDefault
public final class IgnoredWrites {
    private record Sent(Value value, long number) {}

    private final Map<String, Sent> unread = new HashMap<>();
    private long sent;
    private int misses;

    /** Notes a write. The next read of the parameter that starts after this shows whether it took effect. */
    public void sent(Parameter<?> parameter, Value value) {
        unread.put(parameter.id(), new Sent(value, ++sent));
    }

    /** Wraps the reporter of a read that starts now, to compare its values with the writes noted so far. */
    public Reporter checkingWrites(Reporter reporter) {
        long sentBefore = sent;
        return new Reporter() {
            @Override
            public void report(Parameter<?> parameter, Value held) {
                Sent write = unread.get(parameter.id());
                if (write != null && write.number() <= sentBefore && held.isDefined()) {
                    unread.remove(parameter.id());
                    boolean taken =
                            held.equals(write.value()) || parameter.scale().confirms(write.value(), held);
                    misses = taken ? 0 : misses + 1;
                }
                reporter.report(parameter, held);
            }

            @Override
            public void reportAlarms(Collection<Alarm> active) {
                reporter.reportAlarms(active);
            }
        };
    }

    /** Whether that many writes in a row were not taken. If so, counting starts again. */
    public boolean giveUpAfter(int limit) {
        if (misses < limit) {
            return false;
        }
        misses = 0;
        unread.clear();
        return true;
    }
}
