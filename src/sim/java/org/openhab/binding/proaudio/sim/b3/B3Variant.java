/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.b3;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** What a unit might do where no capture shows it, on top of its {@link B3Firmware}. */
@NonNullByDefault
public enum B3Variant {
    /** V1 reads get no reply. */
    NO_V1_READS,
    /** V1 writes of parameters are ignored. */
    NO_V1_WRITES,
    /** A negative gain step is ignored. */
    NO_STEPS_DOWN,
    /** The sign of a gain step is dropped, so that a step down goes up. */
    UNSIGNED_STEPS,
    /** A gain is held as a linear float, whose decibels are cut off towards zero when it is read. */
    FLOAT_GAINS,
    /** Only reads are answered. */
    NO_ECHOES,
    /** A scene takes effect 1.5 s after it is recalled. */
    SLOW_LOAD,
    /** Dante channels cannot be reached as the inputs and outputs after the analogue ones. */
    DANTE_APART
}
