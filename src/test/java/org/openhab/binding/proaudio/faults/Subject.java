/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.faults;

import java.util.List;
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
import org.openhab.binding.proaudio.sim.BridgeType;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.Simulator;
import org.openhab.binding.proaudio.sim.ThingSpec;
import org.openhab.binding.proaudio.sim.ashlyne.AshlyNeSimulator;
import org.openhab.binding.proaudio.sim.b3.B3Simulator;
import org.openhab.binding.proaudio.sim.controlspace.CspSimulator;
import org.openhab.binding.proaudio.sim.controlspace.EspSimulator;
import org.openhab.binding.proaudio.sim.controlspace.ExSimulator;
import org.openhab.binding.proaudio.sim.controlspace.PowerMatchSimulator;
import org.openhab.binding.proaudio.sim.controlspace.PowerShareSimulator;
import org.openhab.binding.proaudio.sim.mezzo.MezzoSimulator;
import org.openhab.binding.proaudio.sim.powersoft.PowersoftSimulator;
import org.openhab.binding.proaudio.sim.protea.ProteaSimulator;

/** Each device thing on each bridge that it can go under, with some parameters beyond the everyday ones. */
public enum Subject {
    POWERSOFT(Medium.UDP),
    MEZZO(Medium.UDP),
    ASHLY_NE(Medium.UDP),
    PROTEA_SERIAL(Medium.SERIAL),
    PROTEA_TCP(Medium.TCP),
    ESP_SERIAL(Medium.SERIAL),
    /** With firmware that takes subscriptions. */
    ESP_TCP(Medium.TCP),
    /** Addressed by label only, with mic mixers that are told apart before each write. */
    EX(Medium.TCP),
    /** With two listening areas, and no presets. */
    CSP(Medium.TCP),
    POWERSHARE(Medium.TCP),
    POWERMATCH(Medium.TCP),
    /** With labels that the thing does not know, so that it must address slots. */
    POWERMATCH_RELABELLED(Medium.TCP),
    B3_UDP(Medium.UDP),
    B3_SERIAL(Medium.SERIAL),
    B3_TCP(Medium.TCP);

    private final Medium medium;

    Subject(Medium medium) {
        this.medium = medium;
    }

    public Medium medium() {
        return medium;
    }

    public BridgeType bridge() {
        return BridgeType.valueOf(medium.name());
    }

    public Simulator simulator(SimClock clock) {
        return switch (this) {
            case POWERSOFT -> new PowersoftSimulator(clock);
            case MEZZO -> new MezzoSimulator(clock);
            case ASHLY_NE -> new AshlyNeSimulator(clock);
            case PROTEA_SERIAL, PROTEA_TCP -> new ProteaSimulator();
            case ESP_SERIAL, ESP_TCP -> esp();
            case EX -> new ExSimulator();
            case CSP -> new CspSimulator(clock);
            case POWERSHARE -> new PowerShareSimulator(clock);
            case POWERMATCH -> new PowerMatchSimulator(clock, 4);
            case POWERMATCH_RELABELLED -> new PowerMatchSimulator(clock, 4).withRelabelledOutputs();
            case B3_UDP, B3_SERIAL, B3_TCP -> new B3Simulator(clock);
        };
    }

    public Driver<?> driver(ThingSpec thing) {
        Settings settings = new Settings(thing.settings());
        int baudRate = medium == Medium.SERIAL ? thing.baudRate() : 0;
        return switch (this) {
            case POWERSOFT -> new PowersoftDriver(settings);
            case MEZZO -> new MezzoDriver(settings);
            case ASHLY_NE -> new AshlyNeDriver(settings);
            case PROTEA_SERIAL, PROTEA_TCP -> new ProteaDriver(settings, baudRate);
            case ESP_SERIAL, ESP_TCP, EX, CSP -> new EspDriver(settings);
            case POWERSHARE -> new PowerShareDriver(settings);
            case POWERMATCH, POWERMATCH_RELABELLED -> new PowerMatchDriver(settings);
            case B3_UDP, B3_SERIAL, B3_TCP -> new B3Driver(settings, medium, baudRate);
        };
    }

    /** Where the family has blocks, some of these share one. */
    public List<String> extraChannels() {
        return switch (this) {
            case POWERSOFT -> List.of("output-1#pilot-generator", "output-2#load-monitor");
            case MEZZO ->
                List.of(
                        "matrix#in-1-out-1-*",
                        "output-1#way-*",
                        "output-1#peq-1-*",
                        "output-2#delay",
                        "device#auto-standby");
            case ASHLY_NE ->
                List.of(
                        "output-1#polarity",
                        "output-1#peq-1-gain",
                        "output-1#limiter-threshold",
                        "output-1#limiter-ratio",
                        "matrix#in-1-out-1-*",
                        "matrix#in-2-out-1-gain");
            case PROTEA_SERIAL, PROTEA_TCP ->
                List.of("output-1#peq-1-*", "output-2#limiter-threshold", "output-2#delay");
            case ESP_SERIAL, ESP_TCP -> List.of("matrix-1#in-1-out-1-*", "room-eq#peq-1-gain", "room-eq#peq-1-type");
            case EX -> List.of("mics#in-1-mute", "mics#in-1-gain", "output-1#in-2-mute", "leveller#in-1-threshold");
            case CSP -> List.of();
            case POWERMATCH, POWERMATCH_RELABELLED, POWERSHARE ->
                List.of("matrix#in-1-out-1-*", "output-1#peq-1-gain", "output-2#delay");
            case B3_UDP, B3_SERIAL, B3_TCP ->
                List.of("output-1#peq-1-gain", "output-1#polarity", "output-2#delay", "matrix#in-1-out-1-enabled");
        };
    }

    private EspSimulator esp() {
        EspSimulator esp = new EspSimulator();
        if (medium == Medium.SERIAL) {
            esp.attachSerialLine();
        } else {
            esp.acceptSubscriptions();
        }
        return esp;
    }
}
