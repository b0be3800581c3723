/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.checkup;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.openhab.binding.proaudio.faults.Subject;
import org.openhab.binding.proaudio.internal.device.DeviceSettings;
import org.openhab.binding.proaudio.internal.driver.Driver;
import org.openhab.binding.proaudio.internal.driver.Identity;
import org.openhab.binding.proaudio.internal.driver.Pacing;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.settings.Settings;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.Simulator;
import org.openhab.binding.proaudio.sim.ThingSpec;
import org.openhab.binding.proaudio.sim.replay.ReplayedDevice;
import org.openhab.binding.proaudio.sim.replay.Report;
import org.openhab.binding.proaudio.sim.replay.ReportReader;
import org.openhab.binding.proaudio.testing.DeviceRig;
import org.openhab.binding.proaudio.testing.RiggedDevice;
import org.openhab.binding.proaudio.testing.RiggedLine;
import org.openhab.binding.proaudio.testing.ToyDriver;

/** One unit on a line of its own, in virtual time, ready for check-ups. */
final class CheckupRig {
    final DeviceRig rig;
    final Subject subject;
    final Simulator simulator;
    final RiggedLine line;
    final Map<String, Object> settings;
    Driver<?> thingsDriver = new ToyDriver(Pacing.FREE);
    private RiggedDevice thing;

    CheckupRig(Subject subject, Function<SimClock, ? extends Simulator> unit, Map<String, ?> moreSettings) {
        this.subject = subject;
        rig = new DeviceRig();
        simulator = unit.apply(rig.clock());
        line = rig.line(simulator, subject.medium());
        settings = new HashMap<>(simulator.thing().settings());
        settings.putAll(moreSettings);
    }

    CheckupRig(Subject subject, Function<SimClock, ? extends Simulator> unit) {
        this(subject, unit, Map.of());
    }

    /** With the subject's extra channels, and a unit that answers from the start. */
    static CheckupRig of(Subject subject) {
        return new CheckupRig(
                subject, subject.fixture()::answeringSimulator, Map.of("extraChannels", subject.extraChannels()));
    }

    static CheckupRig replaying(Report report) {
        Subject subject = Stream.of(Subject.values())
                .filter(each -> each.bridge().id().equals(report.bridgeType())
                        && each.thingType().equals(report.thingType()))
                .findFirst()
                .orElseThrow(
                        () -> new AssertionError("No " + report.thingType() + " goes under " + report.bridgeType()));
        return new CheckupRig(subject, clock -> new ReplayedDevice(report));
    }

    /** Starts the thing, and lets time pass until it is online, or for 10 s. */
    RiggedDevice startThing() {
        thingsDriver = driver();
        thing = line.attach(thingsDriver, settings);
        return thing;
    }

    Driver<?> driver() {
        ThingSpec spec = simulator.thing();
        return subject.driver(new ThingSpec(spec.type(), spec.bridges(), spec.port(), spec.baudRate(), settings));
    }

    Checkup<?> begin() {
        return begin(driver());
    }

    Checkup<?> begin(Driver<?> driver) {
        Checkup<?> checkup = new Checkup<>(
                line.line(),
                driver,
                thingsDriver,
                Identity.UNKNOWN,
                DeviceSettings.read(new Settings(settings), Map.of(), driver)::isChannel,
                thing != null && thing.status().isOnline());
        checkup.start();
        return checkup;
    }

    Findings checkUp() {
        return rig.await(begin().result());
    }

    String text(Findings findings) {
        Map<String, Object> bridge = subject.medium() == Medium.SERIAL
                ? Map.of("baudRate", simulator.thing().baudRate())
                : Map.of();
        return ReportText.of(
                new ReportHeader(
                        Map.of(), simulator.thing().type(), subject.bridge().id(), "UNKNOWN", settings, bridge),
                findings);
    }

    Report report() {
        return ReportReader.read(text(checkUp()));
    }
}
