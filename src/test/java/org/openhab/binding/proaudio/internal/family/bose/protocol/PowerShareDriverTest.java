/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.bose.protocol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.proaudio.internal.family.bose.protocol.BoseRig.assertMentions;
import static org.openhab.binding.proaudio.internal.family.bose.protocol.BoseRig.has;
import static org.openhab.binding.proaudio.internal.family.bose.protocol.BoseRig.refusal;
import static org.openhab.binding.proaudio.internal.family.bose.protocol.BoseRig.sent;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.proaudio.internal.driver.Identity;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.sim.controlspace.EspSimulator;
import org.openhab.binding.proaudio.sim.controlspace.PowerMatchSimulator;
import org.openhab.binding.proaudio.sim.controlspace.PowerShareSimulator;
import org.openhab.binding.proaudio.testing.RiggedDevice;

class PowerShareDriverTest {
    private final BoseRig bench = new BoseRig();
    private final PowerShareSimulator unit = new PowerShareSimulator(bench.rig.clock());
    private final PowerShareSimulator proxy = PowerShareSimulator.behindProxy(bench.rig.clock());

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            output-1#gain                  | -10   | SV 2,1,64
            output-2#gain                  | -10   | SA"Out 2">1=-10
            output-4#mute                  | ON    | SM 2,4,M
            input-3#mute                   | ON    | SM 1,3,M
            input-1#mute                   | ON    | SA"Desk">2=O
            input-1#source                 | dante | SA"Desk">3=O
            input-2#peq-9-gain             | -2    | SA"PEQ-9band 2">9>3=-2
            output-3#delay                 | 50    | SA"Delay 3">1>1=2400
            output-3#delay-bypass          | ON    | SA"Delay 3">1>3=O
            output-2#limiter-rms-threshold | 25    | SA"Limiter 2">0>2=25
            matrix#in-2-out-1-gain         | -6    | SA"Matrix 1">2>9=-6
            matrix#in-2-mute               | ON    | SA"Matrix 1">3>2=O
            matrix#out-4-mute              | ON    | SA"Matrix 1">4>4=O
            device#standby                 | ON    | SY S
            device#preset                  | 2     | SS 2
            """)
    void writesAsDescribed(String id, String value, String line) {
        unit.relabel("Out 1", "Bar");
        unit.relabel("In 1", "Desk");
        RiggedDevice amplifier = bench.powerShare(unit, "inputLabels", "Desk");
        amplifier.line().sent().clear();
        amplifier.set(id, value);
        assertEquals(List.of(line), sent(amplifier, "S"));
        assertEquals(List.of(), amplifier.status().details());
    }

    @Test
    void theCrossPointsFollowTheNumberingThatTheUnitShows() {
        unit.numberCrossPoints(4, 4);
        RiggedDevice amplifier = bench.powerShare(unit);
        amplifier.set("matrix#in-2-out-1-gain", "-6");
        assertEquals(List.of("SA\"Matrix 1\">2>5=-6"), sent(amplifier, "SA"));
    }

    @Test
    void thereAreNoCrossPointsWhereBothNumberingsFit() {
        unit.numberCrossPoints(8, 8);
        RiggedDevice amplifier = bench.powerShare(unit);
        assertFalse(has(amplifier, "matrix#in-2-out-1-gain"));
        assertTrue(has(amplifier, "matrix#in-2-mute"));
        assertMentions("cross-points are left out", amplifier.status().details());
        assertEquals(
                List.of(),
                bench.powerShare(unit, "extraChannels", "*#delay").status().details());
    }

    @Test
    void itsAlarmLogIsReadAndCleared() {
        RiggedDevice amplifier = bench.powerShare(unit);
        AmplifierDriver driver = (AmplifierDriver) bench.driver;
        unit.logAlarm("Ch 1 short");
        assertEquals("12:00:00, 01/05/2015, Ch 1 short", amplifier.run(driver::alarmHistory));
        amplifier.run(driver::clearAlarmHistory);
        assertEquals("", amplifier.run(driver::alarmHistory));
    }

    @Test
    void eachAmplifierIsToldItsOwnThingType() {
        assertMentions("bose-powershare", bench.amplifier(unit).status().details());
        assertMentions(
                "bose-powermatch",
                bench.powerShare(new PowerMatchSimulator(bench.rig.clock()))
                        .status()
                        .details());
        assertMentions("bose-esp", bench.powerShare(new EspSimulator()).status().details());
        assertMentions("PowerShareX", bench.powerShare(proxy).status().details());
    }

    @Test
    void aPowerShareWithOtherLabelsKeepsItsLevels() {
        unit.relabel("PEQ-9band 1", "PEQ 1");
        assertEquals(Value.of(-10), bench.powerShare(unit).set("output-1#gain", "-10"));
    }

    @Test
    void aPowerShareXAsAPowerMatchHasNeitherMatrixNorGenerator() {
        RiggedDevice amplifier = bench.amplifier(proxy, "outputs", 4);
        assertEquals(Value.of(-10), amplifier.set("output-1#gain", "-10"));
        assertFalse(has(amplifier, "matrix#in-2-out-1-gain"));
        assertFalse(has(amplifier, "generator#mute"));
        assertMentions(
                "matrix and the generator are left out", amplifier.status().details());
    }

    @Test
    void theMatrixOfAFormerPowerMatchIsNotWrittenToAPowerShareX() {
        Identity stored =
                bench.amplifier(new PowerMatchSimulator(bench.rig.clock(), 4)).identity();
        RiggedDevice amplifier = bench.attach(proxy, Medium.TCP, PowerMatchDriver::new, stored, BoseRig.settings());
        refusal(() -> amplifier.set("matrix#in-2-out-1-gain", "-6"));
        refusal(() -> amplifier.set("generator#mute", "ON"));
        assertEquals(List.of(), sent(amplifier, "SA"));
    }
}
