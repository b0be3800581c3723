/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.b3.protocol.wire;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.ValueException;

/** Builds the frames that go to a unit. A number that does not fit its field is refused, never cut. */
@NonNullByDefault
public final class Frames {
    static final int START = 0xb3;
    static final int SCENE = 0x13;
    public static final int WRITE = 0x21;
    public static final int READ = 0x22;
    static final int DANTE = 0x6e;
    static final int CONTROL = 0x74;

    static final int CONTROL_GPIO = 1;
    static final int CONTROL_INFO = 5;
    public static final int GPIO_PINS = 8;
    public static final int DANTE_CHANNELS = 0xff;
    public static final int SCENES = 16;
    static final int NAME_LENGTH = 16;
    static final int MAX_LENGTH = 132;

    private static final int V1 = 0;
    private static final int V2 = 1;
    private static final int CONTROL_RS232 = 2;
    private static final int CONTROL_RS485 = 3;
    private static final int CONTROL_REPLIES = 4;
    private static final int CONTROL_RESET = 6;
    private static final int CONTROL_RS485_DIRECTION = 7;
    private static final int CONTROL_UDP = 8;
    private static final int CONTROL_DEBUG = 9;

    /** The vendor's examples and the manuals disagree about some length bytes; a unit may insist on either. */
    public enum Form {
        /** A block's length counts its values; byte 6 of a switch or GPIO frame is 0. */
        PRINTED,
        /** A block's length counts all after the header; byte 6 counts the data. */
        MANUAL;

        public Form other() {
            return this == PRINTED ? MANUAL : PRINTED;
        }
    }

    private Frames() {}

    public static byte[] read(Address.Module address) {
        return words(READ, address, 0);
    }

    public static byte[] write(Address.Module address, int value) {
        return words(WRITE, address, value);
    }

    public static byte[] raw(int type, int module, int parameter, int first, int second) {
        within("module", module, 1, Modules.LAST);
        within("parameter", parameter, 1, 0xff);
        return frame(type, 0, V1, 8)
                .putShort(word(module))
                .putShort(word(parameter))
                .putShort(word(first))
                .putShort(word(second))
                .array();
    }

    public static byte[] recall(int scene) {
        return frame(SCENE, 0, V1, 8)
                .putShort((short) within("scene", scene, 0, SCENES - 1))
                .array();
    }

    public static byte[] readBlock(Address.Slot first, int count, Form form) {
        return block(READ, first, Collections.nCopies(count, 0), form);
    }

    public static byte[] writeBlock(Address.Slot first, List<Integer> values, Form form) {
        return block(WRITE, first, values, form);
    }

    /** The document's request breaks off after a length of 20, which may or may not count the control type. */
    public static byte[] info(Form form) {
        return frame(CONTROL, 20, V2, form == Form.PRINTED ? 24 : 20)
                .put((byte) CONTROL_INFO)
                .array();
    }

    public static byte[] enableReplies(Form form) {
        return control(CONTROL_REPLIES, form == Form.MANUAL ? 1 : 0, flag(true));
    }

    public static byte[] readGpio(Form form) {
        return gpio(0, 0, GPIO_PINS - 1, 0, form);
    }

    /** Makes the pins outputs. Bit 0 of {@code levels} is pin 0. */
    public static byte[] writeGpio(int firstPin, int lastPin, int levels, Form form) {
        return gpio(1, firstPin, lastPin, levels, form);
    }

    public static byte[] sendRs232(byte[] data) {
        return serial(CONTROL_RS232, data);
    }

    public static byte[] sendRs485(byte[] data) {
        return serial(CONTROL_RS485, data);
    }

    public static byte[] rs485Direction(boolean transmit) {
        return control(CONTROL_RS485_DIRECTION, 0, flag(!transmit));
    }

    public static byte[] forwardUdp(byte[] address, int port, byte[] data) {
        within("number of bytes", data.length, 1, MAX_LENGTH - 16);
        ByteBuffer body = buffer(8 + data.length).put(address);
        body.putShort((short) within("port", port, 1, 0xffff))
                .putShort((short) data.length)
                .put(data);
        return control(CONTROL_UDP, 0, body.array());
    }

    public static byte[] resetPreset() {
        return control(CONTROL_RESET, 0, new byte[0]);
    }

    public static byte[] debug(boolean on) {
        return control(CONTROL_DEBUG, 0, flag(on));
    }

    /** Dante channels count from 1 on the wire too. */
    public static byte[] subscribe(int channel, String sourceChannel, String sourceDevice) {
        return dante(channel, 1)
                .put(name("source channel", sourceChannel))
                .put(name("source device", sourceDevice))
                .array();
    }

    public static byte[] unsubscribe(int channel) {
        return dante(channel, 2).array();
    }

    public static int within(String what, int value, int min, int max) {
        if (value < min || value > max) {
            throw new ValueException("The " + what + " must be " + min + " to " + max + ", not " + value);
        }
        return value;
    }

    private static byte[] words(int type, Address.Module address, int value) {
        ByteBuffer frame = frame(type, 0, V1, 8).putShort(word(address.id())).putShort(word(address.parameter()));
        if (address.indexed()) {
            frame.putShort(word(address.index()));
        }
        return frame.putShort(word(value)).array();
    }

    private static byte[] block(int type, Address.Slot first, List<Integer> values, Form form) {
        int size = 2 * within("number of values", values.size(), 1, Section.MAX_CHANNELS);
        ByteBuffer frame = frame(type, form == Form.PRINTED ? size : size + 4, V2, size + 4);
        frame.put((byte) first.section().code).put(octet(first.channel()));
        frame.put(octet(first.channel() + values.size() - 1)).put(octet(first.parameter()));
        values.forEach(value -> frame.putShort(word(value)));
        return frame.array();
    }

    private static byte[] gpio(int direction, int firstPin, int lastPin, int levels, Form form) {
        byte[] data = {(byte) direction, octet(firstPin), octet(lastPin), octet(levels)};
        return control(CONTROL_GPIO, form == Form.MANUAL ? data.length : 0, data);
    }

    private static byte[] serial(int port, byte[] data) {
        return control(port, within("number of bytes", data.length, 1, MAX_LENGTH - 8), data);
    }

    private static byte[] control(int control, int count, byte[] data) {
        int size = 4 + data.length;
        return frame(CONTROL, size, V2, size)
                .put((byte) control)
                .put((byte) count)
                .putShort((short) 0)
                .put(data)
                .array();
    }

    private static ByteBuffer dante(int channel, int operation) {
        int size = 4 + 2 * NAME_LENGTH;
        return frame(DANTE, size, V2, size)
                .put((byte) within("Dante channel", channel, 1, DANTE_CHANNELS))
                .put((byte) operation)
                .putShort((short) 0);
    }

    private static byte[] name(String what, String name) {
        if (!name.matches("[ -~]{1," + NAME_LENGTH + "}")) {
            throw new ValueException(
                    "The " + what + " must be 1 to " + NAME_LENGTH + " ASCII characters, not '" + name + "'");
        }
        return Arrays.copyOf(name.getBytes(StandardCharsets.US_ASCII), NAME_LENGTH);
    }

    private static byte[] flag(boolean set) {
        return buffer(4).putInt(set ? 1 : 0).array();
    }

    private static short word(int value) {
        return (short) within("value", value, Short.MIN_VALUE, Short.MAX_VALUE);
    }

    private static byte octet(int value) {
        return (byte) within("value", value, 0, 0xff);
    }

    private static ByteBuffer frame(int type, int length, int version, int size) {
        return buffer(4 + size)
                .put((byte) START)
                .put((byte) type)
                .put((byte) length)
                .put((byte) version);
    }

    private static ByteBuffer buffer(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }
}
