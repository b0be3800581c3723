/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.bench;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.openhab.binding.proaudio.internal.driver.Driver;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.AshlyNeDriver;
import org.openhab.binding.proaudio.internal.family.b3.protocol.B3Driver;
import org.openhab.binding.proaudio.internal.family.bose.protocol.EspDriver;
import org.openhab.binding.proaudio.internal.family.bose.protocol.PowerMatchDriver;
import org.openhab.binding.proaudio.internal.family.bose.protocol.PowerShareDriver;
import org.openhab.binding.proaudio.internal.family.mezzo.protocol.MezzoDriver;
import org.openhab.binding.proaudio.internal.family.powersoft.protocol.PowersoftDriver;
import org.openhab.binding.proaudio.internal.family.protea.protocol.ProteaDriver;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.settings.Settings;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.Simulator;
import org.openhab.binding.proaudio.sim.ashlyne.AshlyNeSimulator;
import org.openhab.binding.proaudio.sim.b3.B3Simulator;
import org.openhab.binding.proaudio.sim.controlspace.ControlSpaceSimulator;
import org.openhab.binding.proaudio.sim.controlspace.EspSimulator;
import org.openhab.binding.proaudio.sim.controlspace.PowerMatchSimulator;
import org.openhab.binding.proaudio.sim.controlspace.PowerShareSimulator;
import org.openhab.binding.proaudio.sim.mezzo.MezzoSimulator;
import org.openhab.binding.proaudio.sim.powersoft.PowersoftSimulator;
import org.openhab.binding.proaudio.sim.protea.ProteaSimulator;
import org.openhab.binding.proaudio.testing.DeviceRig;
import org.openhab.binding.proaudio.testing.RiggedLine;

/** Counts what reaches a simulator in each poll, in virtual time, against the least that its protocol allows. */
final class PollCounts {
    private static final Duration SETTLING = Duration.ofMinutes(2);
    private static final Duration WINDOW = Duration.ofMinutes(10);

    /** Longer than any pause within a poll, and shorter than the intervals. */
    private static final Duration GAP = Duration.ofMillis(400);

    private final Report report;

    private record Unit(
            String name,
            Function<SimClock, Simulator> simulator,
            Medium medium,
            Function<Settings, Driver<?>> driver) {}

    private PollCounts(Report report) {
        this.report = report;
    }

    static void run(Report report) {
        PollCounts counts = new PollCounts(report);
        counts.powersoft();
        counts.mezzo();
        counts.ashlyNe();
        counts.protea();
        counts.esp();
        counts.powerMatch();
        counts.powerShare();
        counts.b3();
    }

    /** READALLALARMS2, READGM, STANDBY and the two meter commands each cover all channels; READALARMS covers one.
     * A load reading means nothing in standby, so it needs STANDBY. */
    private void powersoft() {
        Unit unit = new Unit("powersoft", PowersoftSimulator::new, Medium.UDP, PowersoftDriver::new);
        values(unit, 1);
        values(unit, 2, "*#gain", "*#volume", "*#mute", "*#fault");
        values(unit, 3, "*#gain", "*#mute", "device#*");
        values(unit, 1 + 4, "*#line-mode", "*#source");
        values(unit, 1 + 1 + 4, "*#impedance", "device#standby");
        meters(unit, 2, "*#level", "*#clip");
    }

    /** One request reads up to twelve areas of the memory. */
    private void mezzo() {
        Unit unit = new Unit("powersoft-mezzo", MezzoSimulator::new, Medium.UDP, MezzoDriver::new);
        values(unit, 1);
        values(unit, 1, "*#gain", "*#mute", "*#temperature", "*#fault", "device#standby");
        meters(unit, 1, "*#level", "*#clip");
    }

    /** One datagram asks for any options whose answers fit 1,200 bytes, and changes of settings are pushed. */
    private void ashlyNe() {
        Unit unit = new Unit("ashly-ne", AshlyNeSimulator::new, Medium.UDP, AshlyNeDriver::new);
        values(unit, 1);
        values(unit, 1, "*#gain", "*#mute", "*#name", "*#temperature", "*#fault", "device#standby", "device#preset");
        values(unit, 1, "*#gain", "*#peq-*");
        meters(unit, 1, "*#level", "*#clip");
    }

    /** An inquiry gives all of one output. Some request is needed to see that the unit is alive. */
    private void protea() {
        Unit unit = new Unit(
                "ashly-protea",
                clock -> new ProteaSimulator(),
                Medium.SERIAL,
                settings -> new ProteaDriver(settings, 9600));
        values(unit, 1);
        values(unit, 1, "output-1#*");
        values(unit, 4, "*#gain", "*#mute");
    }

    /** A query gives one value, or the meters of one slot. What is subscribed to needs none, but liveness needs one. */
    private void esp() {
        Unit unit = new Unit("bose-esp", clock -> new EspSimulator(), Medium.TCP, EspDriver::new);
        values(unit, 1);
        values(unit, 8 * 2, "output-*#gain", "output-*#volume", "output-*#mute");
        meters(unit, 4, "input-*#level", "output-*#level");
        values(
                new Unit("bose-esp with SUB", clock -> subscribable(new EspSimulator()), unit.medium(), unit.driver()),
                1,
                "output-*#gain",
                "output-*#mute");
    }

    /** As an ESP. Alarms are pushed, and one query gives the meters of all inputs or all outputs. */
    private void powerMatch() {
        Unit unit = new Unit(
                "bose-powermatch", clock -> new PowerMatchSimulator(clock, 8), Medium.TCP, PowerMatchDriver::new);
        values(unit, 1);
        values(unit, 8 * 2, "output-*#gain", "output-*#mute", "*#fault");
        values(unit, 8 * 2 + 1, "output-*#gain", "output-*#mute", "device#standby");
        meters(unit, 2, "*#level");
    }

    /** It takes subscriptions, so only the sign of life is left. */
    private void powerShare() {
        Unit unit = new Unit("bose-powershare", PowerShareSimulator::new, Medium.TCP, PowerShareDriver::new);
        values(unit, 1);
        values(unit, 1, "output-*#gain", "output-*#mute");
        meters(unit, 2, "*#level");
    }

    /** A V2 block gives one parameter of the inputs or of the outputs; V1 gives one value. */
    private void b3() {
        Unit unit = new Unit(
                "b3-dsp", B3Simulator::answering, Medium.UDP, settings -> new B3Driver(settings, Medium.UDP, 0));
        values(unit, 1);
        values(unit, 2 * 2, "*#gain", "*#volume", "*#mute");
        values(unit, 8, "output-1#peq-*-gain");
        meters(unit, 2, "*#level");
    }

    private static Simulator subscribable(ControlSpaceSimulator simulator) {
        simulator.acceptSubscriptions();
        return simulator;
    }

    private void values(Unit unit, int minimum, String... linked) {
        count(unit, Map.of(), minimum, linked);
    }

    /** The other polls are put off, so that only those of meters are counted. */
    private void meters(Unit unit, int minimum, String... linked) {
        count(unit, Map.of("refreshInterval", 3600), minimum, linked);
    }

    private void count(Unit unit, Map<String, ?> extraSettings, int minimum, String... linked) {
        DeviceRig rig = new DeviceRig();
        Simulator simulator = unit.simulator().apply(rig.clock());
        Map<String, Object> settings = new HashMap<>(simulator.thing().settings());
        settings.putAll(extraSettings);
        RiggedLine line = rig.line(simulator, unit.medium());
        line.attach(unit.driver().apply(new Settings(settings)), settings).watch(linked);
        rig.advance(SETTLING);
        line.sent().clear();
        rig.advance(WINDOW);

        List<Integer> polls = bursts(line.sent());
        Collections.sort(polls);
        int usual = polls.get(polls.size() / 2);
        report.target(
                usual == minimum,
                "%s, %s: %d per poll, minimum %d; mean %.2f, largest %d",
                unit.name(),
                linked.length == 0 ? "nothing linked" : String.join(" ", linked),
                usual,
                minimum,
                polls.stream().mapToInt(Integer::intValue).average().orElseThrow(),
                polls.get(polls.size() - 1));
    }

    /** The sizes of the runs of requests, without the first and the last, which the window may have cut. */
    private static List<Integer> bursts(List<RiggedLine.Sent> requests) {
        List<Integer> sizes = new ArrayList<>();
        int first = 0;
        for (int index = 1; index < requests.size(); index++) {
            if (requests.get(index).time().minus(requests.get(index - 1).time()).compareTo(GAP) > 0) {
                sizes.add(index - first);
                first = index;
            }
        }
        return sizes.subList(1, sizes.size());
    }
}
