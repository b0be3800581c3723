/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.controlspace;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.sim.BridgeType;
import org.openhab.binding.proaudio.sim.ThingSpec;

/**
 * A ControlSpace EX with a design for three meeting rooms: a mic mixer of each newer kind, a room combiner, a level
 * group, a selector group and a parameter set list. It has no slots, since their numbers are not known.
 */
@NonNullByDefault
public final class ExSimulator extends ControlSpaceSimulator {
    private static final int ROOMS = 3;
    private static final int SOURCES = 4;
    private static final List<String> MODULES = List.of(
            "output-1:amm/4=Table Mics",
            "amm/4=Mics",
            "output-2:room-combiner=Room A",
            "preset-list/3=Scenes",
            "agc/2=Leveller");

    /** Rooms with the same number here are joined. */
    private final int[] party = {1, 2, 3};

    private int parties = ROOMS;
    private int source = 1;

    public ExSimulator() {
        super("192.168.0.160", true);
        acceptSubscriptions();
        addLabelled("output-1", "Table Mics", LaterBlocks.gainSharingMixer(4), "0>1", "0>2");
        addLabelled("mics", "Mics", LaterBlocks.gatedMixer(4), "0>1", "0>2");
        addLabelled("output-2", "Room A", LaterBlocks.roomCombiner(), "1>6", "1>7");
        design.add("Leveller", LaterBlocks.enhancedAgc(2));
        design.add("Scenes", LaterBlocks.parameterSetList(3, this::recallOnCommand));
        addGroup(1, 12);
        commands.answer("GG 3", match -> "GG 3," + Integer.toHexString(source) + "\r");
        commands.obey("SG 3,%", match -> select(Commands.hex(match, 1)));
        commands.answer(
                "GRC 1,([1-3]),([1-3])",
                match -> "GRC 1," + match.group(1) + "," + match.group(2)
                        + (areJoined(Commands.hex(match, 1), Commands.hex(match, 2)) ? ",J\r" : ",S\r"));
        commands.answer("GRC 1", match -> "GRC 1," + describeRooms() + "\r");
        commands.obey(
                "SRC 1,([1-3]),([1-3]),([JS])",
                match -> combine(Commands.hex(match, 1), Commands.hex(match, 2), "J".equals(match.group(3))));
    }

    @Override
    public ThingSpec thing() {
        return new ThingSpec(
                "bose-esp",
                List.of(BridgeType.TCP, BridgeType.SERIAL),
                PORT,
                115_200,
                Map.of("model", "EX-1280C", "modules", MODULES, "groups", "1,3=selector/4", "rooms", "1=3"));
    }

    public synchronized boolean areJoined(int room, int other) {
        return party[room - 1] == party[other - 1];
    }

    /** Of group 3. */
    public synchronized int source() {
        return source;
    }

    private void select(int wanted) {
        source = wanted >= 1 && wanted <= SOURCES ? wanted : source;
    }

    private void combine(int room, int other, boolean join) {
        int joining = party[other - 1];
        if (join) {
            int host = party[room - 1];
            Arrays.setAll(party, index -> party[index] == joining ? host : party[index]);
        } else if (areJoined(room, other)) {
            party[other - 1] = ++parties;
        }
    }

    private String describeRooms() {
        Map<Integer, String> sets = IntStream.rangeClosed(1, ROOMS)
                .boxed()
                .collect(Collectors.groupingBy(
                        room -> party[room - 1],
                        LinkedHashMap::new,
                        Collectors.mapping(String::valueOf, Collectors.joining(",", "[", "]"))));
        return String.join("", sets.values());
    }
}
