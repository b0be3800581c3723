/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.powersoft;

import static org.openhab.binding.proaudio.sim.powersoft.Firmware.bit;
import static org.openhab.binding.proaudio.sim.powersoft.Firmware.data;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Answers the commands that read faders, alarms, meters and load supervision. */
@NonNullByDefault
final class Readings {
    private static final int LOAD_UNKNOWN = 4;

    /** What follows the switch in the answers to commands 17 to 20: Hz, tenths of a volt, tenths of an ohm. */
    private static final int[][] SUPERVISION_SETTINGS = {
        {20_000, 25}, {19_000, 0, 10, 50}, {21_000, 0, 40, 160}, {30, 120}
    };

    private final Amplifier amplifier;
    private final List<Channel> channels;
    private final Set<Variant> variants;

    Readings(Amplifier amplifier, Set<Variant> variants) {
        this.amplifier = amplifier;
        this.variants = variants;
        channels = amplifier.channels;
    }

    ByteBuffer read(int command, int channel, int type) {
        return switch (command) {
            case 1 -> gainsAndMutes();
            case 13 -> channelStatus(channel);
            case 15 -> data(4, 1, mask(each -> each.relay));
            case 17, 18, 19, 20 -> supervision(command - 17, channel);
            case 25 -> alarms();
            case 27 ->
                data(8, channels.stream().mapToInt(each -> each.sourceBits).toArray());
            case 28 -> outputMeters();
            case 29 -> loadStatus(channel, type);
            default -> throw new IllegalArgumentException("Command " + command + " is not a reading");
        };
    }

    private short told(int gain) {
        float linear = (float) Math.pow(10, gain / 2000.0);
        return (short) (variants.contains(Variant.FLOAT_GAINS) ? 2000 * Math.log10(linear) : gain);
    }

    private ByteBuffer gainsAndMutes() {
        ByteBuffer answer = data(52, 1, channels.size());
        for (int index = 0; index < channels.size(); index++) {
            Channel channel = channels.get(index);
            boolean swapped = variants.contains(Variant.OUTPUT_GAINS_FIRST);
            answer.putShort(4 + 2 * index, told(swapped ? channel.outputGain : channel.inputGain));
            answer.putShort(20 + 2 * index, told(swapped ? channel.inputGain : channel.outputGain));
            answer.put(36 + index, (byte) bit(channel.inputMuted));
            answer.put(44 + index, (byte) bit(channel.outputMuted));
        }
        return answer;
    }

    private ByteBuffer channelStatus(int index) {
        if (index >= channels.size()) {
            return data(20, 0, index);
        }
        Channel channel = channels.get(index);
        ByteBuffer answer = data(20, 1, index, 0, 0);
        byte valid = (byte) bit(isMeasured(channel));
        for (int value : new int[] {channel.pilotLevel, channel.pilotImpedance, channel.nominalImpedance}) {
            answer.putShort((short) value).put((byte) bit(value > 0)).put(valid);
        }
        return answer.put((byte) channel.dipSwitch)
                .put((byte) bit(channel.relay))
                .put((byte) channel.selectedInput);
    }

    private ByteBuffer supervision(int function, int index) {
        int[] settings = SUPERVISION_SETTINGS[function];
        boolean valid = index < channels.size();
        boolean on = valid && channels.get(index).supervision[function];
        ByteBuffer answer = data(4 + 2 * settings.length, bit(valid), 0, index, bit(on));
        for (int setting : settings) {
            answer.putShort((short) setting);
        }
        return answer;
    }

    private ByteBuffer alarms() {
        ByteBuffer answer = data(40, 1, mask(channel -> channel.relay), 0, 0);
        if (variants.contains(Variant.ALARM_FLAGS_LAST)) {
            answer.order(ByteOrder.BIG_ENDIAN);
        }
        answer.putInt(amplifier.globalAlarmBits);
        channels.forEach(channel -> answer.putInt(channel.alarmBits));
        return answer;
    }

    private ByteBuffer outputMeters() {
        ByteBuffer answer = data(36);
        for (Channel channel : channels) {
            answer.putShort((short) Math.round(amplifier.volts(channel) * 10));
            answer.putShort((short) Math.round(amplifier.headroom(channel) * 100));
        }
        return answer.put(32, (byte) mask(channel -> amplifier.headroom(channel) < 60));
    }

    /** An invalid request yields status 0, which also means healthy. */
    private ByteBuffer loadStatus(int index, int type) {
        boolean valid = index < channels.size() && type <= 1;
        int status = 0;
        if (valid) {
            Channel channel = channels.get(index);
            status = isMeasured(channel) ? channel.loadStatus[type] : LOAD_UNKNOWN;
        }
        return variants.contains(Variant.LOAD_STATUS_WITHOUT_OK)
                ? data(4, index, type, status)
                : data(4, bit(valid), index, type, status);
    }

    private boolean isMeasured(Channel channel) {
        return amplifier.isDriven(channel) || amplifier.standby && variants.contains(Variant.STALE_LOAD_IN_STANDBY);
    }

    private int mask(Predicate<Channel> test) {
        int mask = 0;
        for (int index = 0; index < channels.size(); index++) {
            mask |= bit(test.test(channels.get(index))) << index;
        }
        return mask;
    }
}
