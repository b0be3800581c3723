/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.laws;

import java.util.List;
import java.util.Random;
import org.openhab.binding.proaudio.faults.Subject;

/** A few minutes in the life of a {@link Building}. The seed decides what can go wrong in them. */
final class ZoneEpisode implements Episode {
    static final int STEPS = 30;
    static final double MIN_GAIN = -50;

    /** How often deadlines are checked, in seconds. */
    private static final double TICK = 0.25;

    private enum Trouble {
        NONE,
        RESTARTS,
        GAPS_AND_REBOOTS,
        ALL
    }

    private final Building building;
    private final Trace trace;
    private final Trouble trouble;
    private final ZoneUser user;
    private final Disturbances disturbances;
    private final ItemJudge items;
    private final boolean outlastsAnnouncements;
    private boolean settled;

    ZoneEpisode(Subject subject, long seed, Random random) {
        // Every other group of four seeds has zones of zones and holds.
        building = new Building(subject, seed / Trouble.values().length % 2 == 1, random);
        trace = building.trace;
        trouble = Trouble.values()[Math.floorMod(seed, Trouble.values().length)];
        outlastsAnnouncements = random.nextInt(8) == 0;
        user = new ZoneUser(building);
        disturbances = new Disturbances(building, user);
        items = new ItemJudge(building.binding, trace);
    }

    @Override
    public Trace play(List<EpisodeEvent> steps, double until) {
        trace.stopAt(until);
        building.binding.start(false);
        settle();
        // Past the time in which the start counts as a reload.
        pass(16);
        for (EpisodeEvent step : steps) {
            if (step.acts() && trace.goesOn()) {
                act(step, new Random(step.seed()));
                judge();
            }
            pause(step.pause());
        }
        if (!outlastsAnnouncements && building.binding.isRunning()) {
            building.zones.stream()
                    .filter(zone -> zone.holds.isAnnouncing())
                    .forEach(zone -> user.announce(zone, false));
        }
        settle();
        while (building.zones.stream().anyMatch(zone -> zone.holds.isAnnouncing()) && trace.goesOn()) {
            settle();
        }
        settle();
        // What rises by itself may take a while.
        pass(20);
        if (trace.goesOn() && !building.rig.advanceUntil(() -> user.unanswered().isEmpty(), Trace.duration(180))) {
            trace.breach(Law.ARRIVES_OR_SHOWS, "never answered: " + user.unanswered());
        }
        return trace;
    }

    private void act(EpisodeEvent step, Random random) {
        ZoneModel zone = step.focusAmong(building.zones);
        List<StripModel> strips = random.nextInt(4) == 0 ? building.strips : zone.strips();
        StripModel strip = strips.get(random.nextInt(strips.size()));
        WatchedUnit unit = building.units.get(random.nextInt(3) / 2);
        int choice = random.nextInt(100);
        if (choice < 8 && (trouble == Trouble.RESTARTS || trouble == Trouble.ALL)) {
            disturbances.restartSomething(zone, unit, random);
        } else if (choice >= 92 && (trouble == Trouble.GAPS_AND_REBOOTS || trouble == Trouble.ALL)) {
            disturbances.disturbLink(unit, trouble == Trouble.ALL, random);
        } else if (choice % 10 == 0) {
            disturbances.workPanel(strip, random);
        } else if (building.binding.isRunning()) {
            switch (choice % 10) {
                case 1 -> user.commandStrip(strip, random);
                case 2 -> user.commandDevice(unit, random);
                case 3, 4 -> {
                    if (building.isNested) {
                        user.commandHold(zone, random);
                    } else {
                        user.commandZone(zone, random);
                    }
                }
                default -> user.commandZone(zone, random);
            }
        }
    }

    /** None, up to 0.3 s, up to 3 s, or until all has settled if that is soon. */
    private void pause(double draw) {
        if (draw < 0.35) {
            pass(Math.max(0, draw - 0.1) * 1.2);
        } else if (draw < 0.6) {
            pass((draw - 0.35) * 12);
        } else {
            settleWithin(draw < 0.8 ? 12 : 30);
        }
    }

    private void settle() {
        settleWithin(300);
    }

    private void settleWithin(double seconds) {
        double end = trace.now() + seconds;
        do {
            pass(TICK);
        } while (!settled && trace.now() < end && trace.goesOn());
    }

    private void pass(double seconds) {
        for (double left = seconds; left > 0 && trace.goesOn(); ) {
            // Once all has settled, no deadline is near.
            double tick = Math.min(left, settled ? 3 * TICK : TICK);
            building.rig.advance(Trace.duration(tick));
            left -= tick;
            judge();
        }
    }

    private void judge() {
        settled = true;
        building.zones.forEach(zone -> zone.holds.passTime());
        for (WatchedUnit unit : building.units) {
            if (unit.judge()) {
                items.judge(unit.model);
            } else {
                settled = false;
            }
        }
        for (ZoneModel zone : building.zones) {
            if (zone.strips().stream().allMatch(strip -> strip.device.isSettled())) {
                items.judge(zone);
            }
            zone.silentAfterOn().ifPresent(strip -> items.requireStatusText(zone, strip));
        }
    }
}
