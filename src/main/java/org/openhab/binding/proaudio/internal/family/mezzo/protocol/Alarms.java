/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.mezzo.protocol;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Alarm;
import org.openhab.binding.proaudio.internal.model.Group;
import org.openhab.binding.proaudio.internal.model.Value;

/** Names the alarms. No raised alarm of a real unit is public, so the names expand the document's abbreviations. */
@NonNullByDefault
final class Alarms {
    private static final Map<Row, String> OF_THE_UNIT = new EnumMap<>(Map.of(
            Row.FAN_ALARM, "Fan fault",
            Row.OVERHEAT_ALARM, "High over-temperature",
            Row.SUPPLY_TEMPERATURE_ALARM, "Power supply over-temperature",
            Row.AUXILIARY_VOLTAGE_ALARM, "Auxiliary voltage fault",
            Row.GENERAL_FAULT, "General fault"));
    private static final Map<Row, String> OF_AN_OUTPUT = new EnumMap<>(Map.of(
            Row.CLIP_ALARM, "clip",
            Row.THERMAL_ALARM, "thermal limiting",
            Row.TEMPERATURE_ALARM, "over-temperature",
            Row.RAIL_ALARM, "rail voltage fault",
            Row.CURRENT_ALARM, "current fault"));
    /** From code 1 on. */
    private static final List<String> FAULT_CODES = List.of(
            "Hardware check failed",
            "Power not good at start",
            "Wrong controller version",
            "Rail fault at start",
            "Rail voltage too high",
            "Rail voltage too low",
            "DC at an output",
            "Fan broken",
            "Fan shorted",
            "Fan stuck",
            "Software fault",
            "Wrong main board version",
            "Power not good",
            "Fuse blown",
            "Power supply over-temperature",
            "High frequency at an output",
            "Wrong model",
            "Over-current at start");

    private static final Map<Integer, String> MUTE_REASONS = Map.of(
            3, "positive rail",
            4, "negative rail",
            5, "short circuit",
            8, "over-temperature",
            9, "high frequency",
            14, "low mains voltage",
            15, "high mains voltage");

    private Alarms() {}

    /** The address of {@code device#fault} and {@code device#alarms}, whose values come from {@link #active}. */
    static Address ofAll(int outputs) {
        List<Field> fields = new ArrayList<>(List.of(Row.FAULT_CODE.only(), Row.FAULT_FLAGS.only()));
        OF_THE_UNIT.keySet().forEach(row -> fields.add(row.only()));
        IntStream.range(0, outputs).forEach(output -> fields.addAll(fieldsOf(output)));
        return new Address(fields, memory -> Value.UNDEFINED);
    }

    /** The address of an output's fault, which is OFF only if the amplifier has told all of it. */
    static Address faultOf(int output) {
        Address all = new Address(fieldsOf(output), memory -> Value.OFF);
        return new Address(all.fields(), memory -> {
            if (activeOf(output, memory).stream().anyMatch(Alarm::fault)) {
                return Value.ON;
            }
            return all.isIncomplete(memory) ? Value.UNDEFINED : Value.OFF;
        });
    }

    static List<Alarm> active(Memory memory, int outputs) {
        List<Alarm> active = new ArrayList<>();
        OF_THE_UNIT.forEach((row, name) -> {
            if (memory.isOn(row.only())) {
                active.add(new Alarm(name, true));
            }
        });
        active.addAll(faults(memory));
        IntStream.range(0, outputs).forEach(output -> active.addAll(activeOf(output, memory)));
        return active;
    }

    /** Bit 0 of the flags is "no fault", unless the fault code shows that the bits start at code 1. */
    static boolean flagsStartAtCodeOne(Memory memory) {
        int code = (int) memory.bits(Row.FAULT_CODE.only());
        List<Integer> bits = bitsOf(memory, Row.FAULT_FLAGS.only());
        return !bits.contains(code) && bits.contains(code - 1);
    }

    private static List<Alarm> faults(Memory memory) {
        int code = (int) memory.bits(Row.FAULT_CODE.only());
        List<Integer> bits = bitsOf(memory, Row.FAULT_FLAGS.only());
        int shift = flagsStartAtCodeOne(memory) ? 1 : 0;
        Map<Integer, String> places = new TreeMap<>(Map.of(code, "fault code " + code));
        bits.forEach(bit -> places.put(bit + shift, "fault flags, bit " + bit));
        places.remove(0);
        List<Alarm> faults = new ArrayList<>();
        places.forEach((each, place) -> faults.add(new Alarm(
                each <= FAULT_CODES.size() ? FAULT_CODES.get(each - 1) : "Unknown alarm (" + place + ")", true)));
        return faults;
    }

    /** An amplifier in standby may well flag its outputs as muted, so that is no fault then. */
    private static List<Alarm> activeOf(int output, Memory memory) {
        Group group = Group.output(output + 1);
        List<Alarm> active = new ArrayList<>();
        OF_AN_OUTPUT.forEach((row, name) -> {
            if (memory.isOn(row.at(output))) {
                active.add(Alarm.of(group, name, row != Row.CLIP_ALARM));
            }
        });
        for (int bit : bitsOf(memory, Row.MUTE_FLAGS.at(output))) {
            String reason = MUTE_REASONS.get(bit);
            String name = reason == null ? "unknown alarm (mute flags, bit " + bit + ")" : "muted for " + reason;
            active.add(Alarm.of(group, name, !memory.isOn(Row.STANDBY_STATE.only())));
        }
        lineFault(output, memory).ifPresent(name -> active.add(Alarm.of(group, name, true)));
        return active;
    }

    /** Read with the alarms, but no part of their address: firmware that refuses these still tells the others. */
    static Stream<Field> lineFields(int outputs) {
        return Stream.of(
                        Row.LOAD_MONITOR,
                        Row.LOAD_MONITOR_LOW,
                        Row.LOAD_MONITOR_HIGH,
                        Row.IMPEDANCE,
                        Row.IMPEDANCE_IN_RANGE,
                        Row.IMPEDANCE_VALID)
                .flatMap(row -> row.fields().limit(outputs));
    }

    /** The load monitor's finding, which counts only while the amplifier measures. */
    private static Optional<String> lineFault(int output, Memory memory) {
        boolean measures = memory.isOn(Row.LOAD_MONITOR.at(output))
                && memory.isOn(Row.IMPEDANCE_VALID.at(output))
                && !memory.isOn(Row.STANDBY_STATE.only());
        if (!measures || !memory.value(Row.IMPEDANCE_IN_RANGE.at(output)).equals(Value.OFF)) {
            return Optional.empty();
        }
        double ohms = memory.number(Row.IMPEDANCE.at(output));
        if (ohms > memory.number(Row.LOAD_MONITOR_HIGH.at(output))) {
            return Optional.of("open line or impedance too high");
        }
        return Optional.of(
                ohms < memory.number(Row.LOAD_MONITOR_LOW.at(output))
                        ? "shorted line or impedance too low"
                        : "impedance out of range");
    }

    private static List<Field> fieldsOf(int output) {
        List<Field> fields = new ArrayList<>(List.of(Row.MUTE_FLAGS.at(output), Row.STANDBY_STATE.only()));
        OF_AN_OUTPUT.keySet().forEach(row -> fields.add(row.at(output)));
        return fields;
    }

    private static List<Integer> bitsOf(Memory memory, Field field) {
        return BitSet.valueOf(new long[] {memory.bits(field)}).stream().boxed().toList();
    }
}
