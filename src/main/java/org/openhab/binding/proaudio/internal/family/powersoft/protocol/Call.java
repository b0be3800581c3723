/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.powersoft.protocol;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.model.Text;
import org.openhab.binding.proaudio.internal.model.Value;

/** A command with its data. Channels count from 0, and gains are in hundredths of a dB. */
@NonNullByDefault
record Call(Command command, byte[] data) {
    static final int LOWEST_GAIN = -6000;

    /** The document says both 15000 and +15 dB; the vendor's software stops at +15 dB. */
    static final int HIGHEST_GAIN = 1500;

    private static final int WORD = 4;

    /** A command without data, or with a few bytes that are padded to one word. */
    static Call of(Command command, int... bytes) {
        byte[] data = new byte[bytes.length == 0 ? 0 : WORD];
        for (int index = 0; index < bytes.length; index++) {
            data[index] = (byte) bytes[index];
        }
        return new Call(command, data);
    }

    /** WRITEINGAIN or WRITEOUTGAIN, as Extron's module sends them. */
    static Call singleGain(Command command, int channel, int gain) {
        return of(command, channel, 0, checked(gain), gain >> Byte.SIZE);
    }

    /** WRITEMULTI with one bit in one of its four masks. */
    static Call multiGain(boolean output, int channel, int gain) {
        int offset = output ? WORD : 0;
        ByteBuffer data = ByteBuffer.allocate(3 * WORD).order(ByteOrder.LITTLE_ENDIAN);
        data.put(offset, (byte) (1 << channel)).putShort(offset + 2, (short) checked(gain));
        return new Call(Command.WRITEMULTI, data.array());
    }

    static Call presetPage(int first) {
        return first == 0 ? of(Command.READPRESET) : of(Command.READPRESET, first);
    }

    static Call savePresetAs(int slot, String name) {
        Text.ascii(Answer.TEXT_FIELD - 1).accept(Value.of(name));
        ByteBuffer data = ByteBuffer.allocate(WORD + Answer.TEXT_FIELD);
        data.put(0, (byte) slot).put(WORD, name.getBytes(StandardCharsets.US_ASCII));
        return new Call(Command.SAVEASPRESET, data.array());
    }

    /** Whether the answer is a refusal, or else complete and about the channel or preset that was asked for. */
    boolean isAnsweredBy(Answer answer) {
        if (answer.command() != command) {
            return false;
        }
        return answer.isRefusal() || (answer.size() >= command.shortestAnswer() && isEchoedBy(answer));
    }

    private boolean isEchoedBy(Answer answer) {
        return switch (command) {
            case WRITEINMUTE, WRITEOUTMUTE -> echoes(answer, 1, 2);
            case LOADPRESET, LOADPRESET2, SAVEPRESET, REMOVEPRESET, READALARMS -> echoes(answer, 1, 1);
            case READPILOTTONEGENERATOR, READPILOTTONEDETECTION, READLOADMONITOR, READLOADDETECT ->
                echoes(answer, 2, 1);
            case SETPILOTTONEGENERATOR, SETPILOTTONEDETECTION, SETLOADMONITOR, SETLOADDETECT -> echoes(answer, 2, 2);
            default -> true;
        };
    }

    private boolean echoes(Answer answer, int offset, int length) {
        return Arrays.equals(data, 0, length, answer.data(), offset, offset + length);
    }

    private static int checked(int gain) {
        if (gain < LOWEST_GAIN || gain > HIGHEST_GAIN) {
            throw new IllegalArgumentException(gain / 100.0 + " dB is outside -60 to 15 dB");
        }
        return gain;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Call call && command == call.command && Arrays.equals(data, call.data);
    }

    @Override
    public int hashCode() {
        return 31 * command.code() + Arrays.hashCode(data);
    }

    @Override
    public String toString() {
        return (command + " " + HexFormat.of().formatHex(data)).strip();
    }
}
