/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.laws;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.openhab.binding.proaudio.faults.Subject;
import org.openhab.binding.proaudio.internal.zone.control.DeviceThing;
import org.openhab.binding.proaudio.internal.zone.control.House;
import org.openhab.binding.proaudio.testing.DeviceRig;

/**
 * Two zones that share a strip, over the subject and a device of another family. The oracles are those of single
 * devices: each hears what a zone's command means for its strips.
 */
final class ZoneEpisode implements Play {
    private static final int ACTIONS = 50;
    private static final Duration AFTERMATH = Duration.ofSeconds(35);

    private final DeviceRig rig = new DeviceRig();
    private final History history = new History(rig);
    private final Random random;
    private final List<Stand> stands;
    private final ZoneUser user;

    ZoneEpisode(Subject subject, long seed) {
        random = new Random(seed * 1_000_033 + subject.name().hashCode());
        Subject partner = subject == Subject.POWERSOFT ? Subject.ASHLY_NE : Subject.POWERSOFT;
        stands = Stream.of(subject, partner)
                .map(each -> new Stand(each, rig, history, Episode.climate(seed), random))
                .toList();
        House house = new House(rig.scheduler());
        house.use(Stream.of(0, 1)
                .map(index -> new DeviceThing(
                        "amp" + index, "", Optional.of(stands.get(index).thing.device())))
                .toList());
        List<String> strips = stands.get(0).simulator.strips().stream()
                .sorted(Comparator.comparing(strip -> !strip.startsWith("output-")))
                .toList();
        ZoneUser.Seat shared = new ZoneUser.Seat(stands.get(0), "amp0", strips.get(0), 0);
        user = new ZoneUser(
                rig,
                history,
                random,
                house,
                List.of(
                        List.of(shared, new ZoneUser.Seat(stands.get(1), "amp1", "output-3", -4)),
                        List.of(shared, new ZoneUser.Seat(stands.get(0), "amp0", strips.get(1), -2))));
    }

    @Override
    public Map<Law, String> play() {
        rig.advance(Duration.ofSeconds(3));
        for (int action = 0; action < ACTIONS; action++) {
            stands.get(random.nextInt(stands.size())).weather.perhapsChange();
            user.act();
            if (random.nextInt(5) > 0) {
                rig.advance(Duration.ofMillis(random.nextInt(random.nextBoolean() ? 300 : 3000)));
            }
            stands.forEach(stand -> stand.oracle.judgeDelays());
        }
        stands.forEach(stand -> stand.weather.clear());
        rig.advance(AFTERMATH);
        rig.advanceUntil(() -> unanswered().isEmpty(), Duration.ofMinutes(5));
        stands.forEach(stand -> stand.oracle.judgeDelays());
        return history.breaches();
    }

    @Override
    public List<Command> unanswered() {
        return user.commands().stream().filter(Command::isPending).toList();
    }

    @Override
    public int changesJudged() {
        return stands.stream().mapToInt(stand -> stand.oracle.changesJudged()).sum();
    }
}
