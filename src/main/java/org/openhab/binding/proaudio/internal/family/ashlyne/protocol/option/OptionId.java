/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option;

import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * The identifiers of appendix A of Ashly's protocol. Where a byte table contradicts the index (logic block, save,
 * recall, gain switch, rear levels), the index holds: the table's number belongs to another option.
 */
@NonNullByDefault
public final class OptionId {
    public static final int MUTE = 0x02;
    public static final int CHANNEL_NAME = 0x04;
    public static final int AMP_MODE = 0x05;
    public static final int POWER_STATUS = 0x06;
    public static final int ATTENUATION = 0x09;
    static final int GAIN_STEP = 0x0A;
    public static final int STANDBY = 0x0D;
    public static final int INPUT_FORMAT = 0x0F;
    public static final int DVCA_LEVEL = 0x10;
    public static final int DVCA_LINK = 0x11;
    public static final int DVCA_NAME = 0x12;
    public static final int COBRANET_RECEIVER = 0x16;
    public static final int COBRANET_RECEIVER_MAP = 0x17;
    public static final int INPUT_SOURCE = 0x18;
    public static final int LOGIC_BLOCK = 0x19;
    public static final int COBRANET_TRANSMITTER = 0x1A;
    public static final int COBRANET_TRANSMITTER_MAP = 0x1B;
    static final int LOGIC_PIN = 0x1C;
    public static final int REMOTE_SETUP = 0x25;
    public static final int REMOTE_FADER_SETUP = 0x26;
    public static final int CLOCK = 0x2D;
    public static final int EVENT = 0x2E;
    public static final int FAULT_LOG = 0x2F;
    public static final int PRESET_NAME = 0x30;
    static final int SAVE_PRESET = 0x31;
    static final int RECALL_PRESET = 0x32;
    public static final int DEVICE_MODIFIED = 0x33;
    public static final int PRESET_COUNT = 0x34;
    public static final int INPUT_METER = 0x40;
    public static final int OUTPUT_METER = 0x41;
    public static final int TEMPERATURE = 0x42;
    public static final int CURRENT = 0x43;
    public static final int PANEL_ATTENUATORS = 0x45;
    public static final int CHANNEL_PROTECT = 0x46;
    public static final int AES_STATUS = 0x47;
    public static final int LOGIC_STATE = 0x48;
    public static final int WORD_CLOCK = 0x49;
    public static final int AMP_PROTECT = 0x4A;
    public static final int GAIN_SWITCH = 0x4B;
    public static final int REMOTE_FADERS = 0x50;
    public static final int REAR_LEVELS = 0x53;
    public static final int DEVICE_NAME = 0x6E;
    public static final int DEVICE_GROUP = 0x6F;
    static final int IDENTIFY = 0x70;
    public static final int DEVICE_INFO = 0x71;
    public static final int COBRANET_INFO = 0x78;
    public static final int COBRANET_STATUS = 0x79;
    public static final int COBRANET_RECEIVER_STATUS = 0x7A;
    public static final int DSP_PARAMETERS = 0x81;
    public static final int DSP_METERS = 0x82;
    public static final int DSP_CHANNEL_METER = 0x88;
    public static final int END = 0xFF;

    private OptionId() {}

    /** How many leading bytes of the body say which channel, block or entry is meant. */
    static int selectorLength(int id) {
        return switch (id) {
            case DSP_PARAMETERS, DSP_METERS, DSP_CHANNEL_METER -> 3;
            case MUTE,
                    CHANNEL_NAME,
                    ATTENUATION,
                    GAIN_STEP,
                    INPUT_SOURCE,
                    FAULT_LOG,
                    INPUT_METER,
                    OUTPUT_METER,
                    TEMPERATURE,
                    CURRENT,
                    PANEL_ATTENUATORS,
                    CHANNEL_PROTECT -> 2;
            case DVCA_LEVEL,
                    DVCA_LINK,
                    DVCA_NAME,
                    COBRANET_RECEIVER,
                    COBRANET_RECEIVER_MAP,
                    LOGIC_BLOCK,
                    COBRANET_TRANSMITTER,
                    COBRANET_TRANSMITTER_MAP,
                    LOGIC_PIN,
                    REMOTE_FADER_SETUP,
                    EVENT,
                    PRESET_NAME,
                    AES_STATUS,
                    LOGIC_STATE,
                    COBRANET_RECEIVER_STATUS -> 1;
            default -> 0;
        };
    }
}
