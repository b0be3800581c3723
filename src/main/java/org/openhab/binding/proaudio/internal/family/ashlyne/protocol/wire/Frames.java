/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.ashlyne.protocol.wire;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.Credentials;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.MacAddress;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.OptionId;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.UnitLayouts;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.WireOption;

/** The datagrams of a unit's get, set and update servers. */
@NonNullByDefault
public final class Frames {
    static final int MAX_SIZE = 1200;
    /** The source that means the settings in use, where 1 and up mean a stored preset. */
    public static final int WORKING_SETTINGS = 0;

    private static final int GET_HEADER = 14;
    private static final int SET_HEADER = 30;
    /** What is left for options in a read request or its reply. */
    public static final int READ_CAPACITY = MAX_SIZE - GET_HEADER - 1;

    private static final byte GET = (byte) 0x8F;
    private static final byte SET = (byte) 0xAA;
    private static final byte UPDATES = 0x55;
    private static final int MARK_LENGTH = 4;
    private static final int REPLY = 1;
    private static final int PASSWORD_OFFSET = 18;
    private static final int MAC_ANSWER_OFFSET = 10;

    /** Its identifier, about its length, three bytes of settings, a user name and the start of a password. */
    private static final Pattern REMOTE_SETUP = Pattern.compile("(?s)\\x25[\\x12-\\x14]...[ -~\\x00]{8}([ -~])");

    /** A datagram from a unit. */
    public sealed interface Inbound {
        MacAddress mac();
    }

    /** The reply to a read, or a pushed update: the two look alike. */
    public record Values(@NonNull MacAddress mac, int source, List<WireOption> options) implements Inbound {}

    /** @param errorBytes bytes 30 and 31, since the document puts a DSP's error code in either */
    public record Acknowledgment(@NonNull MacAddress mac, int number, int status, String errorBytes)
            implements Inbound {}

    /** The unit has dropped the subscription to updates. */
    public record Expiry(@NonNull MacAddress mac) implements Inbound {}

    /** Nothing but the place of the address is known of this answer, so it needs a heartbeat to confirm it. */
    public record MacAnswer(@NonNull MacAddress mac) implements Inbound {}

    private Frames() {}

    /** Undocumented, and perhaps the service that changes IP settings: never vary it. */
    public static byte[] macQuery() {
        return HexFormat.of().parseHex("F8F8F8F8" + "FF".repeat(12) + "20000000FF");
    }

    public static byte[] heartbeat(MacAddress mac) {
        return get(mac, WORKING_SETTINGS, List.of());
    }

    public static byte[] get(MacAddress mac, int source, List<WireOption> addresses) {
        return frame(GET, mac, new byte[] {0, (byte) source, 0, 0}, addresses);
    }

    public static byte[] set(MacAddress mac, Credentials credentials, int number, List<WireOption> options) {
        ByteArrayOutputStream header = new ByteArrayOutputStream();
        header.writeBytes(credentials.bytes());
        header.writeBytes(new byte[] {(byte) (number >> Byte.SIZE), (byte) number, 0, 0});
        return frame(SET, mac, header.toByteArray(), options);
    }

    public static byte[] subscribe(MacAddress mac, int timeout, int port) {
        byte[] header = {
            (byte) (timeout >> Byte.SIZE), (byte) timeout, 0, 0, 0, 0, (byte) (port >> Byte.SIZE), (byte) port, 0, 0
        };
        return frame(UPDATES, mac, header, List.of());
    }

    /** Empty for noise and for requests, such as an echo of our own. */
    public static Optional<Inbound> parse(byte[] datagram) {
        if (datagram.length < MARK_LENGTH + MacAddress.LENGTH) {
            return Optional.empty();
        }
        MacAddress mac = MacAddress.at(datagram, MARK_LENGTH);
        if (marked(datagram, GET)) {
            return datagram.length < GET_HEADER || datagram[10] != REPLY
                    ? Optional.empty()
                    : Optional.of(new Values(mac, Byte.toUnsignedInt(datagram[11]), options(datagram)));
        }
        if (marked(datagram, SET)) {
            return datagram.length < SET_HEADER || datagram[28] == 0
                    ? Optional.empty()
                    : Optional.of(acknowledgment(mac, datagram));
        }
        if (marked(datagram, UPDATES)) {
            return Optional.of(new Expiry(mac));
        }
        return datagram.length < MAC_ANSWER_OFFSET + MacAddress.LENGTH || Arrays.equals(datagram, macQuery())
                ? Optional.empty()
                : Optional.of(new MacAnswer(MacAddress.at(datagram, MAC_ANSWER_OFFSET)));
    }

    /** Whether the options of a reply or update lead up to the end mark. If not, a length may have been wrong. */
    public static boolean isWhole(byte[] datagram, Values values) {
        int end = GET_HEADER + size(values.options());
        return end < datagram.length
                && datagram[end] == (byte) OptionId.END
                && IntStream.range(end + 1, datagram.length).allMatch(at -> datagram[at] == 0);
    }

    /** A copy without the login's password, which acknowledgments repeat, and without a fader remote's. */
    public static byte[] masked(byte[] datagram) {
        byte[] copy = datagram.clone();
        if (copy.length < MARK_LENGTH || !marked(copy, SET) && !marked(copy, GET)) {
            return copy;
        }
        int at = GET_HEADER;
        if (marked(copy, SET)) {
            hide(copy, PASSWORD_OFFSET, copy.length);
            at = SET_HEADER;
        }
        while (at + 1 < copy.length && copy[at] != (byte) OptionId.END) {
            int end = Math.min(copy.length, at + WireOption.OVERHEAD + Byte.toUnsignedInt(copy[at + 1]));
            if (copy[at] == OptionId.REMOTE_SETUP) {
                hide(copy, at + WireOption.OVERHEAD + UnitLayouts.REMOTE_PASSWORD_OFFSET, end);
            }
            at = end;
        }
        // A wrong length earlier in the reply throws that walk off.
        Matcher setup = REMOTE_SETUP.matcher(new String(datagram, StandardCharsets.ISO_8859_1));
        while (setup.find()) {
            hide(copy, setup.start(1), copy.length);
        }
        return copy;
    }

    private static void hide(byte[] bytes, int password, int limit) {
        Arrays.fill(bytes, Math.min(password, limit), Math.min(password + Credentials.LENGTH, limit), (byte) '*');
    }

    private static Acknowledgment acknowledgment(MacAddress mac, byte[] datagram) {
        int number = Byte.toUnsignedInt(datagram[26]) << Byte.SIZE | Byte.toUnsignedInt(datagram[27]);
        String errorBytes = HexFormat.ofDelimiter(" ")
                .withUpperCase()
                .formatHex(datagram, SET_HEADER - 1, Math.min(SET_HEADER + 1, datagram.length));
        return new Acknowledgment(mac, number, Byte.toUnsignedInt(datagram[28]), errorBytes);
    }

    public static List<WireOption> options(byte[] datagram) {
        return options(datagram, GET_HEADER);
    }

    /** What one of our own frames writes. */
    public static List<WireOption> written(byte[] frame) {
        return marked(frame, SET) ? options(frame, SET_HEADER) : List.of();
    }

    /** Walks by length, because the end mark also occurs inside values, and stops at an option that is cut short. */
    private static List<WireOption> options(byte[] datagram, int start) {
        List<WireOption> options = new ArrayList<>();
        int limit = Math.min(datagram.length, MAX_SIZE);
        int at = start;
        while (at + WireOption.OVERHEAD <= limit && datagram[at] != (byte) OptionId.END) {
            int end = at + WireOption.OVERHEAD + Byte.toUnsignedInt(datagram[at + 1]);
            if (end > limit) {
                break;
            }
            options.add(new WireOption(Byte.toUnsignedInt(datagram[at]), datagram, at + WireOption.OVERHEAD, end));
            at = end;
        }
        return List.copyOf(options);
    }

    private static boolean marked(byte[] datagram, byte mark) {
        return Arrays.equals(datagram, 0, MARK_LENGTH, new byte[] {mark, mark, mark, mark}, 0, MARK_LENGTH);
    }

    private static byte[] frame(byte mark, MacAddress mac, byte[] header, List<WireOption> options) {
        ByteBuffer frame = ByteBuffer.allocate(MARK_LENGTH + MacAddress.LENGTH + header.length + size(options) + 1);
        frame.put(new byte[] {mark, mark, mark, mark}).put(mac.bytes()).put(header);
        options.forEach(option -> option.writeTo(frame));
        return frame.put((byte) OptionId.END).array();
    }

    private static int size(List<WireOption> options) {
        int size = 0;
        for (WireOption option : options) {
            size += WireOption.OVERHEAD + option.length();
        }
        return size;
    }
}
