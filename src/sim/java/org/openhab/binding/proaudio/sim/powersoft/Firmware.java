/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.powersoft;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.sim.WriteAudit;

/**
 * Carries out the commands that change or identify the amplifier, and leaves the rest to {@link Readings}. A request of
 * the wrong length or with stray bytes in its padding gets no answer; a bad value is refused.
 */
@NonNullByDefault
final class Firmware {
    /** By command number: {@code x} is a byte of data and {@code 0} is padding. */
    private static final String[] REQUEST_LAYOUTS = {
        "",
        "",
        "xx00",
        "xx00",
        "x0xx",
        "x0xx",
        "x000",
        "x000",
        "x0xxx0xxxxxx",
        "x000",
        "x000",
        "",
        "x000",
        "x000",
        "x000",
        "",
        "x000" + "x".repeat(31) + "0",
        "x000",
        "x000",
        "x000",
        "x000",
        "xx00",
        "xx00",
        "xx00",
        "xx00",
        "",
        "x000",
        "",
        "",
        "xx00"
    };

    private static final int TEXT_FIELD = 32;
    private static final int PRESETS_PER_PAGE = 56;

    private final Amplifier amplifier;
    private final Set<Variant> variants;
    private final WriteAudit audit;
    private final Readings readings;
    private final Object monitor;

    Firmware(Amplifier amplifier, Set<Variant> variants, WriteAudit audit, Object monitor) {
        this.monitor = monitor;
        this.amplifier = amplifier;
        this.variants = variants;
        this.audit = audit;
        readings = new Readings(amplifier, variants);
    }

    /** An answer of {@code size} bytes that starts with these and is 0 after them. */
    static ByteBuffer data(int size, int... leading) {
        ByteBuffer data = ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
        Arrays.stream(leading).forEach(value -> data.put((byte) value));
        return data;
    }

    static int bit(boolean set) {
        return set ? 1 : 0;
    }

    Optional<ByteBuffer> execute(int command, byte[] request) {
        byte[] bytes = command == 6 && request.length == 0 ? new byte[4] : request;
        if (command >= REQUEST_LAYOUTS.length || !fits(REQUEST_LAYOUTS[command], bytes)) {
            return Optional.empty();
        }
        ByteBuffer in = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        int first = bytes.length == 0 ? 0 : bytes[0] & 0xFF;
        int second = bytes.length == 0 ? 0 : bytes[1] & 0xFF;
        return Optional.of(
                switch (command) {
                    case 0 -> data(0);
                    case 2, 3 -> writeMute(command == 3, first, second);
                    case 4, 5 -> writeGain((command == 5) != swapsSingleGains(), first, in.getShort(2));
                    case 6 -> presetPage(first);
                    case 7, 26 -> loadPreset(first, command == 26);
                    case 8 -> data(4, bit(writeMulti(in)));
                    case 9 -> data(4, bit(amplifier.snapshots.remove(first) != null), first);
                    case 10 -> savePreset(first, "");
                    case 11 -> info();
                    case 12 -> presetName(first);
                    case 14 -> standby(first);
                    case 16 -> savePreset(first, new String(bytes, 4, TEXT_FIELD, StandardCharsets.ISO_8859_1));
                    case 21, 22, 23, 24 -> supervise(command - 21, first, second);
                    default -> readings.read(command, first, second);
                });
    }

    private static boolean fits(String layout, byte[] bytes) {
        return layout.length() == bytes.length
                && IntStream.range(0, bytes.length).allMatch(at -> layout.charAt(at) == 'x' || bytes[at] == 0);
    }

    private boolean swapsSingleGains() {
        return variants.contains(Variant.OUTPUT_GAINS_FIRST) || variants.contains(Variant.SINGLE_GAINS_SWAPPED);
    }

    /** Makes the change now, or after the delay if the amplifier follows the variant. */
    private void apply(Variant slow, Duration delay, Runnable change) {
        if (!variants.contains(slow)) {
            change.run();
            return;
        }
        amplifier.clock.schedule(delay, () -> {
            synchronized (monitor) {
                change.run();
            }
        });
    }

    private ByteBuffer writeMute(boolean output, int channel, int mute) {
        boolean valid = channel < amplifier.channels.size() && mute <= 1;
        if (valid) {
            setMutes(output, 1 << channel, mute);
        }
        return data(4, bit(valid), channel, mute);
    }

    private ByteBuffer writeGain(boolean output, int channel, short gain) {
        boolean valid = channel < amplifier.channels.size() && isGain(gain);
        if (channel < amplifier.channels.size()) {
            note(1 << channel, gain);
        }
        if (valid) {
            setGains(output, 1 << channel, gain);
        }
        return data(4, bit(valid), channel).putShort(gain);
    }

    private boolean writeMulti(ByteBuffer in) {
        note(in.get(0), in.getShort(2));
        note(in.get(4), in.getShort(6));
        int masks = (in.get(0) | in.get(4) | in.get(8) | in.get(10)) & 0xFF;
        boolean mutesValid = ((in.get(9) | in.get(11)) & 0xFE) == 0;
        if (masks >> amplifier.channels.size() != 0
                || !mutesValid
                || !isGain(in.getShort(2))
                || !isGain(in.getShort(6))) {
            return false;
        }
        setGains(false, in.get(0), in.getShort(2));
        setGains(true, in.get(4), in.getShort(6));
        setMutes(false, in.get(8), in.get(9));
        setMutes(true, in.get(10), in.get(11));
        return true;
    }

    private static boolean isGain(int gain) {
        return gain >= Amplifier.LOWEST_GAIN && gain <= Amplifier.HIGHEST_GAIN;
    }

    private IntStream selected(int mask) {
        return IntStream.range(0, amplifier.channels.size()).filter(index -> (mask >> index & 1) == 1);
    }

    private void note(int mask, int gain) {
        selected(mask).forEach(index -> audit.gainWritten(gain / 100.0));
    }

    private void setGains(boolean output, int mask, int gain) {
        int partners = variants.contains(Variant.PAIRED_GAINS) ? (mask & 0x55) << 1 | (mask & 0xAA) >> 1 : 0;
        selected(mask | partners).mapToObj(amplifier.channels::get).forEach(channel -> {
            if (output) {
                channel.outputGain = gain;
            } else {
                channel.inputGain = gain;
            }
        });
    }

    private void setMutes(boolean output, int mask, int mute) {
        selected(mask).mapToObj(amplifier.channels::get).forEach(channel -> {
            if (output) {
                channel.outputMuted = mute == 1;
            } else {
                channel.inputMuted = mute == 1;
            }
        });
    }

    /** A request says 1 to operate and 2 for standby; an answer says it the other way round. */
    private ByteBuffer standby(int request) {
        boolean before = amplifier.standby;
        if (request == 1 || request == 2) {
            apply(Variant.SLOW_STANDBY, Duration.ofSeconds(2), () -> amplifier.standby = request == 2);
        }
        boolean reported = variants.contains(Variant.STANDBY_ANSWERS_OLD_STATE) ? before : amplifier.standby;
        return data(4, bit(request <= 2), reported ? 1 : 2);
    }

    private ByteBuffer supervise(int function, int channel, int on) {
        boolean valid = channel < amplifier.channels.size();
        if (valid) {
            amplifier.channels.get(channel).supervision[function] = on != 0;
        }
        return data(4, bit(valid), 0, channel, on);
    }

    private ByteBuffer info() {
        ByteBuffer answer = data(4 * TEXT_FIELD);
        amplifier.identity.forEach(text -> answer.put(field(text)));
        return answer;
    }

    private ByteBuffer presetPage(int first) {
        byte[] bitmap = new byte[PRESETS_PER_PAGE / 8];
        for (int slot :
                amplifier.snapshots.subMap(first, first + PRESETS_PER_PAGE).keySet()) {
            bitmap[(slot - first) / 8] |= (byte) (1 << (slot - first) % 8);
        }
        return (first == 0 ? data(8, 1) : data(12, 1, first, 0, 0, 0)).put(bitmap);
    }

    private ByteBuffer presetName(int slot) {
        Amplifier.Snapshot snapshot = amplifier.snapshots.get(slot);
        ByteBuffer answer = variants.contains(Variant.PRESET_NAME_ALONE)
                ? data(TEXT_FIELD)
                : data(4 + TEXT_FIELD, bit(snapshot != null), slot, 0, 0);
        return answer.put(field(snapshot == null ? "" : snapshot.name()));
    }

    private ByteBuffer loadPreset(int slot, boolean keepGroups) {
        audit.recallReceived();
        boolean loaded = amplifier.snapshots.containsKey(slot);
        apply(Variant.SLOW_LOAD, Duration.ofMillis(1500), () -> amplifier.load(slot));
        amplifier.grouped &= keepGroups || !loaded;
        return data(4, bit(loaded), slot);
    }

    private ByteBuffer savePreset(int slot, String paddedName) {
        boolean free = slot <= Amplifier.LAST_SLOT && !amplifier.snapshots.containsKey(slot);
        if (free) {
            amplifier.save(slot, paddedName.split("\0", -1)[0]);
        }
        return data(4, bit(free), slot);
    }

    private static byte[] field(String text) {
        byte[] cut = Arrays.copyOf(text.getBytes(StandardCharsets.ISO_8859_1), TEXT_FIELD - 1);
        return Arrays.copyOf(cut, TEXT_FIELD);
    }
}
