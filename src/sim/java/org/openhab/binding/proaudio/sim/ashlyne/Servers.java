/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.ashlyne;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.sim.DatagramDevice.Sender;

/** The get, set and update servers on port 3100, and the undocumented query for the MAC address. */
@NonNullByDefault
final class Servers {
    private static final int LIMIT = 1200;
    private static final int MOST_VIOLATIONS = 100;
    private static final byte END = (byte) 0xFF;
    private static final byte[] MAC_QUERY = Key.HEX.parseHex("F8 F8 F8 F8 " + "FF ".repeat(12) + "20 00 00 00 FF");

    private final byte[] mac;
    private final Memory memory;
    private final Commands commands;
    private final Subscriptions subscriptions;
    private final Quirks quirks;
    private final Meters meters;
    private final Map<Key, byte[]> passwords = new HashMap<>();
    private final List<String> violations = new ArrayList<>();
    private boolean defaultUserWrites = true;

    private record Entry(int option, byte[] body) {}

    Servers(byte[] mac, Memory memory, Commands commands, Subscriptions subscriptions, Quirks quirks, Meters meters) {
        this.mac = mac.clone();
        this.memory = memory;
        this.commands = commands;
        this.subscriptions = subscriptions;
        this.quirks = quirks;
        this.meters = meters;
    }

    /** Leaves writing to this user alone. */
    void secure(String user, String password) {
        passwords.put(userKey(Memory.padded(user, 8)), Memory.padded(password, 8));
        defaultUserWrites = false;
    }

    List<String> violations() {
        return List.copyOf(violations);
    }

    void received(byte[] datagram, Sender sender) {
        if (Arrays.equals(datagram, MAC_QUERY)) {
            if (quirks.answersMacQuery) {
                sender.reply(ByteBuffer.allocate(21)
                        .putInt(0xF8F8F8F8)
                        .put(quirks.macOffset, mac)
                        .put(20, END)
                        .array());
            }
        } else if (datagram.length < 15 || datagram.length > LIMIT) {
            violate("A datagram of " + datagram.length + " bytes");
        } else if (Arrays.equals(datagram, 4, 10, mac, 0, mac.length)) {
            switch (ByteBuffer.wrap(datagram).getInt()) {
                case 0x8F8F8F8F -> options(datagram, 14).ifPresent(options -> get(datagram, options, sender));
                case 0xAAAAAAAA -> options(datagram, 30).ifPresent(options -> set(datagram, options, sender));
                case 0x55555555 -> options(datagram, 20).ifPresent(options -> subscribe(datagram, sender));
                default -> violate("An unknown header");
            }
        }
    }

    /** Tells the subscribers of whatever has changed, one update for each option. */
    void pushChanges(@Nullable Sender author) {
        for (byte[] option : memory.takeChanges()) {
            subscriptions.push(reply(0, option), author);
        }
    }

    private Optional<List<Entry>> options(byte[] datagram, int start) {
        List<Entry> options = new ArrayList<>();
        int at = start;
        while (at + 1 < datagram.length && datagram[at] != END) {
            int end = at + 2 + (datagram[at + 1] & 0xFF);
            options.add(new Entry(datagram[at] & 0xFF, Arrays.copyOfRange(datagram, at + 2, end)));
            at = end;
        }
        if (at != datagram.length - 1 || datagram[at] != END) {
            violate("The payload does not close with the end option");
            return Optional.empty();
        }
        return Optional.of(options);
    }

    private void get(byte[] request, List<Entry> options, Sender sender) {
        if (request[10] != 0 || request[12] != 0 || request[13] != 0) {
            violate("A read that is marked as a reply, or uses a reserved byte");
            return;
        }
        int source = request[11] & 0xFF;
        if (source > 0 && !quirks.servesStoredPresets) {
            return;
        }
        ByteArrayOutputStream payload = new ByteArrayOutputStream();
        for (Entry entry : options) {
            Key key = Key.of(entry.option(), entry.body());
            if (entry.body().length < Key.selectorLength(entry.option())
                    || key.hex().equals("2F FF AA")) {
                violate("A read of " + key.hex());
            } else if (quirks.oddity(key).equals(Optional.of(Quirks.Oddity.NO_REPLY))) {
                return;
            } else {
                memory.read(key, source)
                        .map(held -> meters.show(key, held))
                        .or(() -> quirks.phantom(key))
                        .ifPresent(data -> payload.writeBytes(asSent(key, data)));
            }
        }
        byte[] reply = reply(source, payload.toByteArray());
        if (reply.length > LIMIT) {
            violate("A read whose reply takes " + reply.length + " bytes");
        } else {
            sender.reply(Arrays.copyOf(reply, Math.min(reply.length, quirks.longestReply)));
        }
    }

    private byte[] asSent(Key key, byte[] data) {
        byte[] option = key.option(data);
        return quirks.oddity(key)
                .map(oddity -> switch (oddity) {
                    case LEFT_OUT, NO_REPLY -> new byte[0];
                    case LENGTH_TOO_HIGH ->
                        ByteBuffer.wrap(option).put(1, (byte) (option[1] + 1)).array();
                    case LENGTH_TOO_LOW ->
                        ByteBuffer.wrap(option).put(1, (byte) (option[1] - 1)).array();
                    case PADDED ->
                        ByteBuffer.allocate(option.length + 1)
                                .put(option)
                                .put((byte) 0xF9)
                                .array();
                    case ONE_BYTE_MORE ->
                        key.option(ByteBuffer.allocate(data.length + 1)
                                .put(data)
                                .put((byte) 1)
                                .array());
                })
                .orElseGet(() -> option);
    }

    private byte[] reply(int source, byte[] payload) {
        return ByteBuffer.allocate(15 + payload.length)
                .putInt(0x8F8F8F8F)
                .put(mac)
                .put((byte) 1)
                .put((byte) source)
                .putShort((short) 0)
                .put(payload)
                .put(END)
                .array();
    }

    private void set(byte[] request, List<Entry> options, Sender sender) {
        if (request[28] != 0 || request[29] != 0) {
            violate("A write that is marked as an acknowledgment, or uses the reserved byte");
            return;
        }
        boolean permitted = options.stream().noneMatch(entry -> quirks.denies(entry.option()));
        int status = authorised(request) && permitted ? quirks.acknowledgment : 2;
        byte[] acknowledgment = Arrays.copyOf(request, status == 4 ? 31 : 30);
        acknowledgment[28] = (byte) status;
        if (status == 4) {
            acknowledgment[30] = Quirks.DSP_ERROR_CODE;
        }
        for (Entry entry : status == 1 || status == 16 ? options : List.<Entry>of()) {
            if (!commands.apply(entry.option(), entry.body())) {
                violate("Invalid option %02X: %s".formatted(entry.option(), Key.HEX.formatHex(entry.body())));
            }
        }
        sender.reply(acknowledgment);
        pushChanges(sender);
    }

    private boolean authorised(byte[] request) {
        Key user = userKey(Arrays.copyOfRange(request, 10, 18));
        return user.equals(userKey(Memory.padded("default", 8)))
                ? defaultUserWrites
                : Arrays.equals(passwords.get(user), Arrays.copyOfRange(request, 18, 26));
    }

    private static Key userKey(byte[] name) {
        return new Key(Key.HEX.formatHex(name));
    }

    private void subscribe(byte[] request, Sender sender) {
        ByteBuffer header = ByteBuffer.wrap(request);
        int port = header.getShort(16) & 0xFFFF;
        if (port == 0 || header.getInt(12) != 0 || header.getShort(18) != 0) {
            violate("A subscription without a port, or that uses a reserved byte");
        } else {
            byte[] expiryNotice = ByteBuffer.allocate(21)
                    .putInt(0x55555555)
                    .put(mac)
                    .put(20, END)
                    .array();
            subscriptions.subscribe(sender, port, header.getShort(10) & 0xFFFF, expiryNotice);
        }
    }

    private void violate(String description) {
        if (violations.size() < MOST_VIOLATIONS) {
            violations.add(description);
        }
    }
}
