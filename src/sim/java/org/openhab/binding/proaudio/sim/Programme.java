/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** What plays through a simulated device: a steady tone until the music is started. */
@NonNullByDefault
public final class Programme {
    /** In dB, and below the floor of every meter. */
    private static final double NO_SIGNAL = -120;

    private Optional<SimClock> music = Optional.empty();
    private boolean stopped;

    public void playMusic(SimClock clock) {
        music = Optional.of(clock);
        stopped = false;
    }

    public void stopMusic() {
        stopped = true;
    }

    public boolean isMusic() {
        return music.isPresent() || stopped;
    }

    /** How far a strip's signal is from its average just now, within 6 dB either way. No two strips move alike. */
    public double swing(String strip) {
        if (stopped) {
            return NO_SIGNAL;
        }
        return music.map(clock -> clock.nanoTime() / 1e9 + Math.floorMod(strip.hashCode(), 97))
                .map(phase -> 4 * Math.sin(2.3 * phase) + 2 * Math.sin(7 * phase))
                .orElse(0.0);
    }
}
