/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.protocol.ashlyne;

import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * The identifiers of appendix A of Ashly's protocol. Where a byte table contradicts the index (logic block, save,
 * recall, gain switch, rear levels), the index holds: the table's number belongs to another option.
 */
@NonNullByDefault
final class OptionId {
    static final int MUTE = 0x02;
    static final int CHANNEL_NAME = 0x04;
    static final int AMP_MODE = 0x05;
    static final int POWER_STATUS = 0x06;
    static final int ATTENUATION = 0x09;
    static final int GAIN_STEP = 0x0A;
    static final int STANDBY = 0x0D;
    static final int INPUT_FORMAT = 0x0F;
    static final int DVCA_LEVEL = 0x10;
    static final int DVCA_LINK = 0x11;
    static final int DVCA_NAME = 0x12;
    static final int COBRANET_RECEIVER = 0x16;
    static final int COBRANET_RECEIVER_MAP = 0x17;
    static final int INPUT_SOURCE = 0x18;
    static final int LOGIC_BLOCK = 0x19;
    static final int COBRANET_TRANSMITTER = 0x1A;
    static final int COBRANET_TRANSMITTER_MAP = 0x1B;
    static final int LOGIC_PIN = 0x1C;
    static final int REMOTE_SETUP = 0x25;
    static final int REMOTE_FADER_SETUP = 0x26;
    static final int CLOCK = 0x2D;
    static final int EVENT = 0x2E;
    static final int FAULT_LOG = 0x2F;
    static final int PRESET_NAME = 0x30;
    static final int SAVE_PRESET = 0x31;
    static final int RECALL_PRESET = 0x32;
    static final int DEVICE_MODIFIED = 0x33;
    static final int PRESET_COUNT = 0x34;
    static final int INPUT_METER = 0x40;
    static final int OUTPUT_METER = 0x41;
    static final int TEMPERATURE = 0x42;
    static final int CURRENT = 0x43;
    static final int PANEL_ATTENUATORS = 0x45;
    static final int CHANNEL_PROTECT = 0x46;
    static final int AES_STATUS = 0x47;
    static final int LOGIC_STATE = 0x48;
    static final int WORD_CLOCK = 0x49;
    static final int AMP_PROTECT = 0x4A;
    static final int GAIN_SWITCH = 0x4B;
    static final int REMOTE_FADERS = 0x50;
    static final int REAR_LEVELS = 0x53;
    static final int DEVICE_NAME = 0x6E;
    static final int DEVICE_GROUP = 0x6F;
    static final int IDENTIFY = 0x70;
    static final int DEVICE_INFO = 0x71;
    static final int COBRANET_INFO = 0x78;
    static final int COBRANET_STATUS = 0x79;
    static final int COBRANET_RECEIVER_STATUS = 0x7A;
    static final int DSP_PARAMETERS = 0x81;
    static final int DSP_METERS = 0x82;
    static final int DSP_CHANNEL_METER = 0x88;
    static final int END = 0xFF;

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
