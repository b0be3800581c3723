/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.faults;

import java.util.List;
import java.util.stream.Stream;
import org.openhab.binding.proaudio.internal.driver.Driver;
import org.openhab.binding.proaudio.internal.family.Families;
import org.openhab.binding.proaudio.internal.family.ashlyne.AshlyNeFixture;
import org.openhab.binding.proaudio.internal.family.b3.B3Fixture;
import org.openhab.binding.proaudio.internal.family.bose.CspFixture;
import org.openhab.binding.proaudio.internal.family.bose.EspFixture;
import org.openhab.binding.proaudio.internal.family.bose.ExFixture;
import org.openhab.binding.proaudio.internal.family.bose.PowerMatchFixture;
import org.openhab.binding.proaudio.internal.family.bose.PowerShareFixture;
import org.openhab.binding.proaudio.internal.family.mezzo.MezzoFixture;
import org.openhab.binding.proaudio.internal.family.powersoft.PowersoftFixture;
import org.openhab.binding.proaudio.internal.family.protea.ProteaFixture;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.settings.Settings;
import org.openhab.binding.proaudio.sim.BridgeType;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.Simulator;
import org.openhab.binding.proaudio.sim.ThingSpec;
import org.openhab.binding.proaudio.testing.DeviceRig;
import org.openhab.binding.proaudio.testing.FamilyFixture;

/**
 * Each device thing on each bridge that it can go under. Every test across families starts from this list. Seeds depend
 * on its names and order, so add at the end.
 */
public enum Subject {
    POWERSOFT(new PowersoftFixture()),
    MEZZO(new MezzoFixture()),
    ASHLY_NE(new AshlyNeFixture()),
    PROTEA_SERIAL(new ProteaFixture(Medium.SERIAL)),
    PROTEA_TCP(new ProteaFixture(Medium.TCP)),
    ESP_SERIAL(new EspFixture(Medium.SERIAL)),
    ESP_TCP(new EspFixture(Medium.TCP)),
    EX(new ExFixture()),
    CSP(new CspFixture()),
    POWERSHARE(new PowerShareFixture()),
    POWERMATCH(PowerMatchFixture.DEFAULT_LABELS),
    POWERMATCH_RELABELLED(PowerMatchFixture.RELABELLED),
    B3_UDP(new B3Fixture(Medium.UDP)),
    B3_SERIAL(new B3Fixture(Medium.SERIAL)),
    B3_TCP(new B3Fixture(Medium.TCP));

    /** For {@code @MethodSource}, followed by the name of a static method here. */
    public static final String SOURCE = "org.openhab.binding.proaudio.faults.Subject#";

    private final FamilyFixture fixture;
    private ThingSpec thing;

    Subject(FamilyFixture fixture) {
        this.fixture = fixture;
    }

    /** The first subject of the thing type that is on the type's usual bridge. */
    public static Subject of(String thingType) {
        return Stream.of(values())
                .filter(subject -> subject.thingType().equals(thingType)
                        && subject.bridge() == subject.thing().bridges().get(0))
                .findFirst()
                .orElseThrow(() -> new AssertionError("Add a fixture of " + thingType + " to " + Subject.class));
    }

    public static List<Subject> onePerThingType() {
        return Families.ALL.stream().map(family -> of(family.thingType())).toList();
    }

    public static Stream<Subject> withMeters() {
        return onePerThingType().stream().filter(subject -> subject.fixture.hasMeters());
    }

    public static Stream<Subject> withStandby() {
        return Stream.of(values()).filter(subject -> subject.spare().hasStandby());
    }

    public static Stream<Subject> withPresets() {
        return Stream.of(values()).filter(subject -> !subject.spare().presets().isEmpty());
    }

    public FamilyFixture fixture() {
        return fixture;
    }

    public String thingType() {
        return thing().type();
    }

    public Medium medium() {
        return fixture.medium();
    }

    public BridgeType bridge() {
        return BridgeType.valueOf(medium().name());
    }

    public Simulator simulator(SimClock clock) {
        return fixture.simulator(clock);
    }

    public Driver<?> driver(ThingSpec spec) {
        return fixture.driver(new Settings(spec.settings()), medium() == Medium.SERIAL ? spec.baudRate() : 0);
    }

    public List<String> extraChannels() {
        return fixture.extraChannels();
    }

    private synchronized ThingSpec thing() {
        if (thing == null) {
            thing = spare().thing();
        }
        return thing;
    }

    private Simulator spare() {
        return simulator(new DeviceRig().clock());
    }
}
