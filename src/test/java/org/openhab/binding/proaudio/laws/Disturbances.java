/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.laws;

import java.util.Random;

/** What happens to a {@link Building} apart from commands. */
final class Disturbances {
    private final Building building;
    private final BindingUnderTest binding;
    private final Trace trace;
    private final ZoneUser user;
    private int processes;

    Disturbances(Building building, ZoneUser user) {
        this.building = building;
        this.user = user;
        binding = building.binding;
        trace = building.trace;
    }

    void workPanel(StripModel strip, Random random) {
        WatchedUnit unit = building.units.stream()
                .filter(each -> each.model == strip.device)
                .findFirst()
                .orElseThrow();
        int choice = random.nextInt(10);
        if (choice == 0 && !unit.presetNumbers.isEmpty()) {
            unit.recallAtPanel(unit.presetNumbers.get(random.nextInt(unit.presetNumbers.size())));
        } else if (choice == 1 && unit.simulator.hasStandby()) {
            boolean standby = !unit.simulator.standby();
            unit.atPanel("standby " + ZoneUser.word(standby), () -> unit.simulator.setStandby(standby));
        } else if (choice < 5) {
            boolean muted = !strip.muted;
            unit.atPanel(strip.id + (muted ? " muted" : " open"), () -> unit.simulator.setMuted(strip.id, muted));
        } else {
            double level = strip.detents.roundedUp(ZoneUser.level(random));
            unit.atPanel(strip.id + " " + Trace.decibels(level), () -> unit.simulator.setGain(strip.id, level));
        }
    }

    void restartSomething(ZoneModel zone, WatchedUnit unit, Random random) {
        if (!binding.isRunning()) {
            return;
        }
        switch (random.nextInt(7)) {
            case 0 -> restartZone(zone, zone.settings());
            case 1, 2 -> restartZone(zone, zone.settings().edited(random));
            case 3, 4 -> restartThing(unit, random.nextBoolean() ? 0 : random.nextDouble(20));
            case 5 -> restartOpenhab(false, random);
            default -> restartOpenhab(true, random);
        }
    }

    void disturbLink(WatchedUnit unit, boolean mayBeLossy, Random random) {
        Link link = unit.model.unit.link;
        int choice = random.nextInt(mayBeLossy ? 12 : 10);
        boolean silent = random.nextBoolean();
        if (link.isInGap()) {
            return;
        }
        if (choice < 5) {
            link.interrupt(silent, choice == 0 ? random.nextDouble(30, 150) : random.nextDouble(choice * 4));
        } else if (choice < 10) {
            unit.reboot(random.nextDouble(4, 15), silent, choice > 5, choice > 7 ? 2 : 0);
        } else {
            link.beginLossySpell(0.1, false, random);
            building.rig.scheduler().schedule(Trace.duration(random.nextDouble(15)), link::mend);
        }
    }

    private void restartZone(ZoneModel zone, ZoneConfig settings) {
        zone.restart(settings);
        building.configure(zone);
        // Of two edits within moments, only the second would take effect.
        building.rig.advance(Trace.duration(0.03));
    }

    private void restartThing(WatchedUnit unit, double seconds) {
        if (!binding.isRunning(unit.name)) {
            return;
        }
        trace.note("thing " + unit.name + " stops");
        unit.model.thingStopped();
        unit.judge();
        binding.stopDevice(unit.name);
        int process = processes;
        building.rig.scheduler().schedule(Trace.duration(seconds), () -> {
            if (process == processes) {
                trace.note("thing " + unit.name + " starts");
                unit.model.thingStarted();
                binding.startDevice(unit.name);
            }
        });
    }

    private void restartOpenhab(boolean killed, Random random) {
        building.rig.advance(Trace.duration(trace.excuses(Excuse.KILLED_BEFORE_STORED, killed) ? 0.1 : 0));
        trace.note(killed ? "openHAB is killed" : "openHAB stops");
        processes++;
        building.units.forEach(unit -> unit.model.thingStopped());
        building.units.forEach(WatchedUnit::judge);
        building.zones.forEach(zone -> zone.holds.restarted());
        building.strips.forEach(StripModel::mayGiveUp);
        if (!killed) {
            binding.stopThings(random.nextBoolean());
            building.rig.advance(Trace.duration(0.01));
        }
        binding.kill();
        user.forgetCommands();
        boolean zonesFirst = random.nextBoolean();
        building.rig.scheduler().schedule(Trace.duration(random.nextDouble(1, 8)), () -> {
            trace.note("openHAB starts");
            building.units.forEach(unit -> unit.model.thingStarted());
            binding.start(zonesFirst);
        });
    }
}
