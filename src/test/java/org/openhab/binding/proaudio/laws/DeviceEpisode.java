/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.laws;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openhab.binding.proaudio.faults.Subject;
import org.openhab.binding.proaudio.testing.DeviceRig;

/** Quick commands to one device on a bad link, which try the order of its frames. */
final class DeviceEpisode implements Episode {
    static final int STEPS = 60;
    static final String THING = "amp";
    static final double MIN_GAIN = -50;
    static final double MAX_GAIN = -6;

    private enum LinkQuality {
        CLEAN,
        /** Clean between gaps and reconnects. */
        GAPS,
        /** Also has spells that lose, double, delay and split. */
        LOSSY,
        /** Also reorders, delays beyond the families' timeouts, and delivers datagrams late. */
        REORDERING
    }

    private final DeviceRig rig = new DeviceRig();
    private final Trace trace = new Trace(rig);
    private final BindingUnderTest binding = new BindingUnderTest(rig.scheduler());
    private final LinkQuality quality;
    private final Unit unit;
    private final DeviceOracle oracle;
    private final DeviceUser user;

    DeviceEpisode(Subject subject, long seed, Random random) {
        quality = LinkQuality.values()[Math.floorMod(seed, LinkQuality.values().length)];
        unit = new Unit(THING, subject, rig, trace);
        oracle = new DeviceOracle(subject, unit.simulator, trace, unit.traits);
        unit.observe(oracle::frameArrived, () -> {
            trace.excuses(Excuse.LATE_DATAGRAM, true);
            oracle.changedFromOutside(true);
        });
        user = new DeviceUser(rig, binding, unit.simulator, oracle, trace, random);
        // What is not linked is not polled, and the laws must hold for it as well.
        Set<String> linked = user.strips().stream()
                .skip(random.nextInt(2))
                .flatMap(strip -> Stream.of(strip + "#gain", strip + "#mute"))
                .collect(Collectors.toSet());
        binding.addDevice(unit, Map.of("minGain", MIN_GAIN, "maxGain", MAX_GAIN), linked);
        trace.note(subject + " with minGain " + MIN_GAIN + " and maxGain " + MAX_GAIN + "; linked: "
                + linked.stream().sorted().toList());
    }

    @Override
    public Trace play(List<EpisodeEvent> steps, double until) {
        trace.stopAt(until);
        binding.start(false);
        if (!rig.advanceUntil(() -> binding.isOnline(THING), Duration.ofSeconds(10))) {
            trace.breach(Law.ARRIVES_OR_SHOWS, "the thing is not online");
        }
        rig.advance(Duration.ofSeconds(3));
        for (EpisodeEvent step : steps) {
            if (!trace.goesOn()) {
                return trace;
            }
            if (step.acts()) {
                Random random = new Random(step.seed());
                perhapsChangeLink(random);
                user.act(step, random);
            }
            rig.advance(Trace.duration(pause(step.pause())));
            oracle.judgeDelays();
        }
        unit.link.mend();
        rig.advance(Duration.ofSeconds(35));
        if (!rig.advanceUntil(() -> unanswered().isEmpty(), Duration.ofMinutes(5))) {
            trace.breach(Law.ARRIVES_OR_SHOWS, "never answered: " + unanswered());
        }
        oracle.judgeDelays();
        return trace;
    }

    /** Two in five have none, and the others up to 0.3 s or up to 2 s. */
    private static double pause(double draw) {
        return draw < 0.4 ? 0 : draw < 0.7 ? draw - 0.4 : (draw - 0.7) / 0.15;
    }

    private void perhapsChangeLink(Random choices) {
        Random random = new Random(choices.nextLong());
        if (quality == LinkQuality.CLEAN || unit.link.isInGap() || random.nextInt(8) != 0) {
            return;
        }
        if (quality == LinkQuality.GAPS || random.nextInt(3) == 0) {
            unit.link.interrupt(random.nextBoolean(), random.nextDouble(random.nextBoolean() ? 5 : 12));
        } else if (random.nextInt(4) == 0) {
            unit.link.mend();
        } else {
            boolean reorders = quality == LinkQuality.REORDERING;
            unit.link.beginLossySpell(reorders ? List.of(0.1, 0.7, 2.5).get(random.nextInt(3)) : 0.1, reorders, random);
        }
    }

    private List<Command> unanswered() {
        return user.commands().stream().filter(Command::isPending).toList();
    }
}
