/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.laws;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.openhab.binding.proaudio.faults.Subject;
import org.openhab.binding.proaudio.testing.DeviceRig;
import org.openhab.binding.proaudio.testing.RiggedDevice;

/** One subject, one seed: a user's random commands in virtual time, under the eyes of the oracle. */
final class Episode implements Play {
    private static final int ACTIONS = 60;
    private static final Duration AFTERMATH = Duration.ofSeconds(35);

    private final DeviceRig rig = new DeviceRig();
    private final History history = new History(rig);
    private final Random random;
    private final Weather weather;
    private final Oracle oracle;
    private final User user;

    Episode(Subject subject, long seed) {
        random = new Random(seed * 1_000_003 + subject.name().hashCode());
        Stand stand = new Stand(subject, rig, history, climate(seed), random);
        weather = stand.weather;
        oracle = stand.oracle;
        RiggedDevice thing = stand.thing;
        user = new User(rig, thing.device(), stand.simulator, oracle, history, random);
        // What is not linked is not polled, and the laws must hold for it as well.
        user.strips().stream().skip(random.nextInt(2)).forEach(strip -> thing.watch(strip + "#gain", strip + "#mute"));
    }

    static Weather.Climate climate(long seed) {
        return Weather.Climate.values()[Math.floorMod(seed, Weather.Climate.values().length)];
    }

    @Override
    public Map<Law, String> play() {
        rig.advance(Duration.ofSeconds(3));
        for (int action = 0; action < ACTIONS; action++) {
            weather.perhapsChange();
            user.act();
            if (random.nextInt(5) > 1) {
                rig.advance(Duration.ofMillis(random.nextInt(random.nextBoolean() ? 300 : 2000)));
            }
            oracle.judgeDelays();
        }
        weather.clear();
        rig.advance(AFTERMATH);
        rig.advanceUntil(() -> unanswered().isEmpty(), Duration.ofMinutes(5));
        oracle.judgeDelays();
        return history.breaches();
    }

    @Override
    public List<Command> unanswered() {
        return user.commands().stream().filter(Command::isPending).toList();
    }

    @Override
    public int changesJudged() {
        return oracle.changesJudged();
    }
}
