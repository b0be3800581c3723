/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.bose.protocol.wire;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Where a value lives in a unit, and the lines that read and change it. System and device commands count in
 * hexadecimal, module commands in decimal.
 *
 * @param query the line that asks for the value
 * @param key what identifies the answer; it differs from the query for a module on another ESP
 * @param setter what precedes a new value
 * @param stepper what precedes the direction and size of a step; empty where there is no such command
 * @param module the module that holds the value; null for system and device commands, which get no ACK or NAK
 */
@NonNullByDefault
public record Address(
        String query,
        String key,
        String setter,
        String stepper,
        @Nullable ModuleName module) {
    public static final Address PARAMETER_SET = plain("GS", "SS");
    public static final Address STANDBY = plain("GY", "SY");
    public static final Address IP_ADDRESS = plain("IP", "IP");
    public static final Address OUTPUT_CONFIGURATION = plain("GC", "");
    public static final Address FAULT = plain("GF", "");

    /** For a NAK, which shows that a unit is there. */
    public static final Address ANY_MODULE = of(new ModuleName("Gain"), "1");

    public static Address groupLevel(int group) {
        return numbered("GG", "SG", "SH", group);
    }

    public static Address groupMute(int group) {
        return numbered("GN", "SN", "", group);
    }

    public static Address slotLevel(int slot, int channel) {
        return numbered("GV", "SV", "SI", slot, channel);
    }

    public static Address slotMute(int slot, int channel) {
        return numbered("GM", "SM", "", slot, channel);
    }

    public static Address signalLevels(int slot) {
        return numbered("GL", "", "", slot);
    }

    public static Address alarm(int channel) {
        return numbered("GR", "", "", channel);
    }

    public static Address roomsJoined(int group, int room, int otherRoom) {
        return numbered("GRC", "SRC", "", group, room, otherRoom);
    }

    /** The network setting T (type), M (mask) or G (gateway). */
    public static Address network(String setting) {
        return new Address("NP " + setting, "NP " + setting, "NP " + setting + ",", "", null);
    }

    /** A module's parameter, with indices as in {@code 2>5}. */
    public static Address of(ModuleName module, String indices) {
        String target = module.onWire() + ">" + indices;
        return new Address("GA" + target, moduleKey(module.label(), ">" + indices), "SA" + target + "=", "", module);
    }

    public static String moduleKey(String label, String indices) {
        return "GA\"" + label + "\"" + indices;
    }

    public String set(String value) {
        return setter + value;
    }

    /** Read here, and written there. */
    public Address setAt(Address other) {
        return new Address(query, key, other.setter, stepper, module);
    }

    /** The mute that makes the unit ignore a level sent to this address. Only a slot's level has one. */
    public Optional<Address> blockingMute() {
        String place = query.substring(2);
        return query.startsWith("GV") ? Optional.of(plain("GM" + place, "")) : Optional.empty();
    }

    public boolean joinsRooms() {
        return query.startsWith("GRC");
    }

    public boolean isSubscribable() {
        // Inside the quotes of SUB, a label's semicolon would end the reply.
        return query.matches("G[SGNVM].*|GA\"[^;]*");
    }

    private static Address plain(String get, String set) {
        return new Address(get, get, set + " ", "", null);
    }

    private static Address numbered(String get, String set, String step, int... numbers) {
        String place = Arrays.stream(numbers).mapToObj(Integer::toHexString).collect(Collectors.joining(",", " ", ""));
        return new Address(get + place, get + place, set + place + ",", step.isEmpty() ? "" : step + place + ",", null);
    }
}
