/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.laws;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openhab.binding.proaudio.sim.Simulator;
import org.openhab.binding.proaudio.sim.ashlyne.AshlyNeSimulator;
import org.openhab.binding.proaudio.sim.b3.B3Simulator;
import org.openhab.binding.proaudio.sim.controlspace.AmplifierSimulator;
import org.openhab.binding.proaudio.sim.controlspace.ControlSpaceSimulator;
import org.openhab.binding.proaudio.sim.controlspace.ExSimulator;
import org.openhab.binding.proaudio.sim.mezzo.MezzoSimulator;

/** How a room chooses its source on one unit, and what the simulator's own memory says it plays. */
sealed interface VenueRouting {
    /** The last one is the chime. */
    List<String> names();

    Map<String, ?> settings(List<String> members);

    /** The sources that the strip is fed with, wholly or in part. */
    Set<String> feeding(String strip);

    /** The source that these members play exactly as the zone's settings say. */
    Optional<String> selected(List<String> members);

    default String chime() {
        return names().get(names().size() - 1);
    }

    /** With fewer, an input would no longer be listed. */
    default int fewestMembers() {
        return 1;
    }

    default boolean isPreset() {
        return this instanceof Selector selector && selector.channel().equals("device#preset");
    }

    /** A selector or a preset serves the first room alone. */
    static Optional<VenueRouting> of(Simulator unit, boolean isFirstRoom, boolean hasStereoSource) {
        List<String> numbers = List.of("1", "2", "3");
        if (Matrix.isIn(unit)) {
            return Optional.of(new Matrix(unit, hasStereoSource));
        } else if (!isFirstRoom) {
            return Optional.empty();
        } else if (unit instanceof ExSimulator ex) {
            return Optional.of(new Selector("group-3#source", numbers, () -> "" + ex.source()));
        } else if (unit instanceof ControlSpaceSimulator bose) {
            String module = unit.presets().isEmpty() ? "Bar Selector" : "Bar";
            return Optional.of(new Selector("bar#source", numbers, () -> bose.moduleValue(module, "1")));
        }
        List<String> presets =
                unit.presets().stream().limit(3).map(String::valueOf).toList();
        return Optional.of(new Selector("device#preset", presets, () -> "" + unit.preset()));
    }

    record Selector(String channel, List<String> names, Supplier<String> position) implements VenueRouting {
        @Override
        public Map<String, ?> settings(List<String> members) {
            return Map.of("source", "amp/" + channel);
        }

        @Override
        public Set<String> feeding(String strip) {
            return Set.of(position.get());
        }

        @Override
        public Optional<String> selected(List<String> members) {
            return Optional.of(position.get());
        }
    }

    /** Inputs 1 and 2 are a stereo TV, or a TV and a radio. Input 3 is the chime, and no source lists input 4. */
    record Matrix(Simulator unit, boolean isStereo) implements VenueRouting {
        static final int UNLISTED = 4;
        private static final double CLOSED = Double.NEGATIVE_INFINITY;

        static boolean isIn(Simulator unit) {
            return unit instanceof MezzoSimulator
                    || unit instanceof AshlyNeSimulator
                    || unit instanceof B3Simulator
                    || unit instanceof AmplifierSimulator;
        }

        @Override
        public List<String> names() {
            return isStereo ? List.of("TV", "Chime") : List.of("TV", "Radio", "Chime");
        }

        @Override
        public Map<String, ?> settings(List<String> members) {
            return Map.of(
                    "sources",
                    names().stream()
                            .map(name -> inputs(name, members.size()).stream()
                                    .map(input -> "amp/input-" + input)
                                    .collect(Collectors.joining("+", name + "=", "")))
                            .toList());
        }

        @Override
        public Set<String> feeding(String strip) {
            return open(strip).stream()
                    .map(input -> input == 3 ? "Chime" : input == 2 && !isStereo ? "Radio" : "TV")
                    .collect(Collectors.toCollection(TreeSet::new));
        }

        @Override
        public Optional<String> selected(List<String> members) {
            return names().stream()
                    .filter(name -> IntStream.range(0, members.size()).allMatch(index -> {
                        List<Integer> inputs = inputs(name, members.size());
                        return open(members.get(index))
                                .equals(inputs.size() == members.size() ? List.of(inputs.get(index)) : inputs);
                    }))
                    .findFirst();
        }

        @Override
        public int fewestMembers() {
            return isStereo && unit instanceof B3Simulator ? 2 : 1;
        }

        /** What equal signals at the listed inputs add up to, where one of them at 0 dB gives 1. */
        double sum(String strip) {
            return open(strip).stream()
                    .mapToDouble(input -> Math.pow(10, level(input, strip) / 20))
                    .sum();
        }

        /** In dB. */
        double level(int input, String strip) {
            int from = input - 1;
            int to = Integer.parseInt(strip.substring("output-".length())) - 1;
            if (unit instanceof MezzoSimulator mezzo) {
                float factor = ByteBuffer.wrap(mezzo.peek(0x3018 + 16 * from + 4 * to, 4))
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .getFloat();
                return mezzo.peek(0x3058 + 4 * from + to, 1)[0] != 0 ? CLOSED : 20 * Math.log10(factor);
            } else if (unit instanceof AshlyNeSimulator ashly) {
                ByteBuffer mixer =
                        ByteBuffer.wrap(HexFormat.ofDelimiter(" ").parseHex(ashly.option("81 00 0" + to + " 13")));
                int word = mixer.getShort(3 * from);
                return word == 0 || mixer.get(3 * from + 2) != 0 ? CLOSED : (word - 8192) / 10.0;
            } else if (unit instanceof B3Simulator b3) {
                return b3.value(166, 1, from + 256 * to) == 1 ? 0 : CLOSED;
            }
            ControlSpaceSimulator bose = (ControlSpaceSimulator) unit;
            int point = 8 * from + to + 1;
            return bose.moduleValue("Matrix 1", "1>" + point).equals("O")
                    ? Double.parseDouble(bose.moduleValue("Matrix 1", "2>" + point))
                    : CLOSED;
        }

        private List<Integer> open(String strip) {
            return IntStream.range(1, UNLISTED)
                    .filter(input -> level(input, strip) > -60)
                    .boxed()
                    .toList();
        }

        /** A B3 cannot lower a sum, so there each member gets an input of its own. */
        private List<Integer> inputs(String name, int members) {
            return switch (name) {
                case "Chime" -> List.of(3);
                case "Radio" -> List.of(2);
                default ->
                    !isStereo
                            ? List.of(1)
                            : unit instanceof B3Simulator ? List.of(1, 2, 1).subList(0, members) : List.of(1, 2);
            };
        }
    }
}
