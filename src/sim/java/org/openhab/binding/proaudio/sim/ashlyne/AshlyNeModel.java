/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.ashlyne;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** The products that the simulator can be. */
@NonNullByDefault
public enum AshlyNeModel {
    /** A two-channel PE amplifier with the standard input card: attenuators, no DSP. */
    PE_STANDARD(0, 2, 0, 0, 0x08, 0x14),
    /** A two-channel PE amplifier with the DSP card, firmware 2.x. */
    PE_DSP(2, 2, 2, 20, 0x09, 0x23),
    /** A two-channel PE amplifier with the CobraNet card. */
    PE_COBRANET(0, 2, 0, 0, 0x0B, 0x11),
    /** A four-channel amplifier without DSP. */
    NE4250(0, 4, 0, 0, 0x10, 0x12, 0x00),
    /** An eight-channel amplifier with both DSPs. */
    NE8250(8, 8, 8, 31, 0x10, 0x12, 0x07),
    /** An 8x8 rackmount processor with AES inputs and CobraNet. */
    NE8800(8, 8, 8, 31, 0x0E, 0x21, 0x18, 0x02),
    /** A matrix processor with eight inputs and twelve outputs. */
    NE24_24M(8, 12, 20, 35, 0x06, 0x30, 0x31),
    /** A fader remote. The document gives it no type code, so 0x7F stands for an unknown one. */
    FR16(0, 0, 0, 0, 0x7F, 0x10);

    private final int inputs;
    private final int outputs;
    private final int mixerWidth;
    private final int presets;
    private final String information;

    AshlyNeModel(int inputs, int outputs, int mixerWidth, int presets, int... information) {
        this.inputs = inputs;
        this.outputs = outputs;
        this.mixerWidth = mixerWidth;
        this.presets = presets;
        this.information = Key.of(information).hex();
    }

    int inputs() {
        return inputs;
    }

    int outputs() {
        return outputs;
    }

    int mixerWidth() {
        return mixerWidth;
    }

    int presets() {
        return presets;
    }

    byte[] information() {
        return Key.HEX.parseHex(information);
    }

    boolean hasDsp() {
        return mixerWidth > 0;
    }

    boolean isPe() {
        return this == PE_STANDARD || this == PE_DSP || this == PE_COBRANET;
    }

    boolean isAmplifier() {
        return isPe() || this == NE4250 || this == NE8250;
    }
}
