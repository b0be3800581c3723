/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.mezzo;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.WriteAudit;

/** Carries out PBus commands. Like the document, it checks where a write goes, and not what it holds. */
@NonNullByDefault
final class Firmware {
    private static final int STANDBY_TRIGGER = 0xA000;
    private static final int BLINK = 0x100000;
    private static final int REBOOT = 0x100001;
    private static final int LOAD_DEFAULTS = 0x100002;
    private static final Duration BOOT_TIME = Duration.ofSeconds(8);
    private static final List<Integer> SMALL_AREA_EDGES =
            List.of(0x4010, 0x4020, 0x4024, 0x4028, 0x7010, 0x7020, 0x7030, 0x7040, 0xB640, 0xB644, 0xB648, 0xB64C);
    private static final List<Area> UNDESCRIBED =
            List.of(new Area(0xB63C, 0xB640, ""), new Area(0xB64C, 0xB650, ""), new Area(0xB652, 0xB653, ""));
    private static final List<Area> FADERS = List.of(
            new Area(Amplifier.SOURCE_GAIN, Amplifier.MATRIX_MUTE, ""),
            new Area(Amplifier.USER_GAIN, Amplifier.USER_DELAY, ""),
            new Area(Amplifier.WAY_GAIN, Amplifier.WAY_GAIN + 16, ""));

    /** Firmware 1.6.1.24 refuses the automatic turn-on. */
    final List<Area> lacking = new ArrayList<>(List.of(new Area(0xA004, 0xA008, "")));

    final WriteAudit audit = new WriteAudit();
    boolean blinking;
    int restarts;

    private final SimClock clock;
    private final Set<Variant> variants;
    private final Amplifier amplifier;
    private long bootedAt;
    private long standbyDueAt;
    private int standbyDue = -1;

    Firmware(SimClock clock, Set<Variant> variants, Amplifier amplifier) {
        this.clock = clock;
        this.variants = variants;
        this.amplifier = amplifier;
        bootedAt = clock.nanoTime();
    }

    boolean isBooting() {
        return clock.nanoTime() - bootedAt < 0;
    }

    /** Empty for a NAK. */
    Optional<byte[]> execute(Packet.Command command) {
        if (Area.ALL.stream().noneMatch(area -> area.permits(command)) || isRefused(command)) {
            return Optional.empty();
        }
        int address = (int) command.address();
        if (command.opcode() == 'W') {
            write(address, command.data());
            return Optional.of(new byte[0]);
        }
        return Optional.of(Arrays.copyOfRange(amplifier.memory.array(), address, address + (int) command.size()));
    }

    void catchUp() {
        if (standbyDue >= 0 && clock.nanoTime() - standbyDueAt >= 0) {
            amplifier.memory.putInt(Amplifier.STANDBY_STATE, standbyDue);
            standbyDue = -1;
        }
    }

    void powerCycle() {
        blinking = false;
        amplifier.faultCodes.clear();
        amplifier.memory.put(0xB63C, new byte[0x20]).put(Amplifier.MUTE_CODES, new byte[16]);
        if (variants.contains(Variant.FORGETS_ON_RESTART)) {
            amplifier.loadSettings(1);
        }
    }

    private boolean isRefused(Packet.Command command) {
        List<Area> holes = new ArrayList<>(lacking);
        if (variants.contains(Variant.UNDESCRIBED_BYTES_REFUSED)) {
            holes.addAll(UNDESCRIBED);
        }
        if (variants.contains(Variant.SMALL_AREAS)) {
            SMALL_AREA_EDGES.forEach(edge -> holes.add(new Area(edge, edge, "")));
        }
        if (variants.contains(Variant.ABSENT_CHANNELS_REFUSED) && amplifier.channels < Amplifier.SLOTS) {
            Amplifier.CHANNEL_READINGS.forEach((row, width) ->
                    holes.add(new Area(row + amplifier.channels * width, row + Amplifier.SLOTS * width, "")));
        }
        return holes.stream()
                .anyMatch(hole -> command.address() < hole.end() && command.address() + command.size() > hole.start());
    }

    private void write(int address, byte[] data) {
        if (address == STANDBY_TRIGGER && data.length == 4 && (data[0] == 0 || data[0] == 1)) {
            standbyDue = data[0];
            standbyDueAt = clock.nanoTime() + (variants.contains(Variant.SLOW_STANDBY) ? 2_000_000_000L : 0);
            catchUp();
        } else if (address == BLINK) {
            blinking = data[0] == 1;
        } else if (address == REBOOT && data[0] == (byte) 0xAC) {
            restarts++;
            bootedAt = clock.nanoTime() + BOOT_TIME.toNanos();
            powerCycle();
        } else if (address == LOAD_DEFAULTS && data[0] == 1) {
            amplifier.loadSettings(1);
            audit.gainWritten(0);
        } else if (address < BLINK && !(variants.contains(Variant.USER_GAIN_IGNORED) && isAmong(address, 0x4000))) {
            amplifier.memory.put(address, data);
            for (int field = address & ~3; field < address + data.length; field += 4) {
                settle(field);
            }
        }
    }

    /** A factor that is not a number is audited as the loudest of all, and a negative one by its size. */
    private void settle(int field) {
        float value = amplifier.memory.getFloat(field);
        if (FADERS.stream().anyMatch(row -> row.holds(field, 4))) {
            audit.gainWritten(Float.isNaN(value) ? Double.POSITIVE_INFINITY : decibels(value));
            amplifier.memory.putFloat(field, variants.contains(Variant.INEXACT_GAINS) ? value * 1.00115f : value);
        } else if (isAmong(field, Amplifier.USER_DELAY) && variants.contains(Variant.DELAY_IN_SAMPLES)) {
            amplifier.memory.putFloat(field, Math.round(Math.min(value, 0.05f) * 48_000) / 48_000f);
        }
    }

    private static boolean isAmong(int address, int rowOfFloats) {
        return address >= rowOfFloats && address < rowOfFloats + 4 * Amplifier.SLOTS;
    }

    /** Without the noise of a float's last bits. */
    static double decibels(float factor) {
        return Math.rint(20 * Math.log10(Math.abs(factor)) * 1e4) / 1e4 + 0.0;
    }
}
