/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.powersoft;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** One amplifier channel, in the units of the wire. Change it through {@link PowersoftSimulator#adjust}. */
@NonNullByDefault
public final class Channel {
    /** Hundredths of a dB. */
    public int inputGain;

    public int outputGain = -2000;
    public boolean inputMuted;
    public boolean outputMuted;

    public int alarmBits;
    public boolean relay;

    /** 0 low-Z, 1 70 V, 2 100 V, 3 out of range. */
    public int dipSwitch;

    /** 0 analog, 1 AES3, 2 Dante 1-8, 3 Dante 9-16. */
    public int selectedInput;

    /** Two bits for each source slot: presence, then clip. */
    public int sourceBits = 1;

    /** Tenths of a volt. */
    public int pilotLevel = 12;

    /** Tenths of an ohm. */
    public int pilotImpedance = 78;

    public int nominalImpedance = 81;

    /** Pilot tone generator, pilot tone detection, load monitor and load detect, in the order of their commands. */
    public final boolean[] supervision = new boolean[4];

    /** What READLOADSTATUS says of the nominal impedance and of the load monitor. */
    public final int[] loadStatus = new int[2];

    Channel() {}
}
