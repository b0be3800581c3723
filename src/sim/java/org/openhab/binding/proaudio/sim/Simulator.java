/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * A simulated device as someone standing at the rack sees it. Its protocol is a {@link DatagramDevice}, a
 * {@link StreamDevice} or both. The kit holds the simulator's monitor while it delivers bytes, so these methods, and
 * tasks given to the {@link SimClock}, should be {@code synchronized}.
 *
 * <p>A strip is the group of an everyday channel id: {@code output-1} for {@code output-1#gain}. An unknown strip,
 * preset or fault is an {@link IllegalArgumentException}.
 */
@NonNullByDefault
public interface Simulator {
    /** The thing that controls this device. */
    ThingSpec thing();

    /** Every strip that has both a gain and a mute. */
    List<String> strips();

    /** In dB; negative infinity is off. */
    double gain(String strip);

    void setGain(String strip, double decibels);

    boolean muted(String strip);

    void setMuted(String strip, boolean muted);

    default boolean hasStandby() {
        return false;
    }

    default boolean standby() {
        return false;
    }

    default void setStandby(boolean standby) {
        throw new IllegalArgumentException("This device has no standby");
    }

    /** The presets that can be recalled, numbered as {@code device#preset} numbers them. */
    List<Integer> presets();

    /** The preset recalled last, by any means; -1 if there was none. */
    int preset();

    void recallPreset(int preset);

    /** The names of the faults that can be raised; the first one turns {@code device#fault} on. */
    default List<String> faults() {
        return List.of();
    }

    default void setFault(String fault, boolean raised) {
        throw new IllegalArgumentException("This device reports no faults");
    }

    /** Makes the meters move from now on, where they would otherwise show a steady signal. */
    default void playMusic(SimClock clock) {}

    /** Leaves the meters without a signal until {@link #playMusic}. */
    default void stopMusic() {}

    /** Cycles the power: closes sessions and forgets whatever the real device forgets. */
    void reboot();

    /** What controllers have written. It outlasts a reboot and leaves out the front panel. */
    WriteAudit audit();
}
