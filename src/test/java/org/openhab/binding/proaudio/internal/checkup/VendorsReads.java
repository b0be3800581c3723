/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.checkup;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Set;
import org.openhab.binding.proaudio.sim.mezzo.Packet;

/** Tells reads from all other frames by the vendors' documents, without asking a driver. */
final class VendorsReads {
    private static final Set<Integer> POWERSOFT = Set.of(0, 1, 6, 11, 12, 13, 15, 17, 18, 19, 20, 25, 27, 28, 29);
    private static final String ASHLY_MAC_QUERY = "f8f8f8f8" + "ff".repeat(12) + "20000000ff";

    private VendorsReads() {}

    static boolean include(String thingType, byte[] frame) {
        String hex = HexFormat.of().formatHex(frame);
        return switch (thingType) {
            case "powersoft" -> POWERSOFT.contains((int) frame[1]) || frame[1] == 14 && frame[8] == 0;
            case "powersoft-mezzo" ->
                Packet.parse(frame).orElseThrow().commands().stream().allMatch(command -> command.opcode() == 'R');
            case "ashly-ne" -> hex.startsWith("8f8f8f8f") || ASHLY_MAC_QUERY.equals(hex);
            case "ashly-protea" -> hex.matches("f000012a02000.01f7");
            case "b3-dsp" -> hex.matches("b322.*|b374140105(00)*");
            case "bose-esp", "bose-powermatch", "bose-powershare" ->
                new String(frame, StandardCharsets.UTF_8).matches("(G[A-Z][^=\r]*|IP|NP [TMG]|SUB)\r");
            default -> throw new AssertionError("Add the reads of " + thingType + " to " + VendorsReads.class);
        };
    }
}
