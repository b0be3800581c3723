/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.laws;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openhab.binding.proaudio.sim.Simulator;
import org.openhab.binding.proaudio.sim.b3.B3Simulator;
import org.openhab.binding.proaudio.sim.controlspace.ControlSpaceSimulator;
import org.openhab.binding.proaudio.sim.controlspace.ExSimulator;
import org.openhab.binding.proaudio.testing.FamilyFixture;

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
    static Optional<VenueRouting> of(Unit amp, boolean isFirstRoom, boolean hasStereoSource) {
        Simulator unit = amp.simulator;
        FamilyFixture family = amp.subject.fixture();
        List<String> numbers = List.of("1", "2", "3");
        if (family.crosspoint(unit, 0, 0).isPresent()) {
            return Optional.of(new Matrix(family, unit, hasStereoSource));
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
    record Matrix(FamilyFixture family, Simulator unit, boolean isStereo) implements VenueRouting {
        static final int UNLISTED = 4;
        private static final double CLOSED = Double.NEGATIVE_INFINITY;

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
            int output = Integer.parseInt(strip.substring("output-".length()));
            return family.crosspoint(unit, input - 1, output - 1).orElseThrow();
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
