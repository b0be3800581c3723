/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.protea.protocol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.proaudio.internal.family.protea.protocol.ProteaRig.UNLOCKED;
import static org.openhab.binding.proaudio.internal.family.protea.protocol.ProteaRig.refusal;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.sim.protea.Dialect;
import org.openhab.binding.proaudio.testing.RiggedDevice;

class WorkingSettingsTest {
    private ProteaRig bench = new ProteaRig();
    private RiggedDevice protea = bench.attach(UNLOCKED);

    private String read(int output) {
        return protea.run(exchange -> bench.driver.workingSettings(output).read(exchange));
    }

    private void write(int output, String text) {
        bench.rig.await(protea.device()
                .performAlone(exchange -> bench.driver.workingSettings(output).write(exchange, text)));
    }

    private void save(int output, int preset, String name) {
        bench.rig.await(protea.device().maintain(exchange -> bench.driver.savePreset(exchange, output, preset, name)));
    }

    @Test
    void severalSettingsChangeInOneMessage() {
        protea.set("output-1#peq-1-frequency", "1029.3");
        bench.line.sent().clear();
        write(1, " Gain = 0 dB;peq-1-gain=-3\npeq-1-bypass=off; delay=10; delay-bypass=OFF; limiter-location=Post-EQ;");
        assertEquals(List.of("F0 00 01 2A 02 11 00 " + Samples.SETTINGS + " 00 F7"), bench.writes());
    }

    @ParameterizedTest
    @EnumSource(names = {"EXPECTED", "ABSOLUTE_HIGH_SHELF", "ECHOES_WRITES"})
    void whatWasReadFromOneOutputCanBeWrittenToAnother(Dialect dialect) {
        bench = new ProteaRig(dialect);
        protea = bench.attach(UNLOCKED);
        write(1, "gain=-60; peq-3-frequency=128.66; peq-9-frequency=64.33; high-shelf-frequency=4000; delay=0.020833");
        bench.unit.setMuted("output-2", true);
        write(2, read(1));
        assertEquals(read(1), read(2));
        assertEquals(69, read(2).split(";").length);
        assertTrue(read(2).contains("high-shelf-frequency=4000;"));
        assertEquals(41, bench.unit.filterFrequency("output-2", 9));
        assertEquals(Double.NEGATIVE_INFINITY, bench.unit.gain("output-2"));
        assertTrue(bench.unit.muted("output-2"));
        assertEquals(List.of(), bench.unit.violations());
    }

    @Test
    void aUnitWithAnotherFrequencyLayoutGetsItsOwnBytesBackAndNoGuess() {
        bench = new ProteaRig(Dialect.TOP_BIT_APART);
        protea = bench.attach(UNLOCKED);
        write(1, "gain=-6");
        assertEquals(136, bench.unit.filterFrequency("output-1", 1));
        refusal(() -> write(1, "gain=0; peq-1-frequency=500"));
        assertEquals(-6, bench.unit.gain("output-1"));
    }

    @Test
    void theGainIsCappedWhetherItIsNamedOrOnlyCarriedAlong() {
        protea = bench.attach(Map.of("maxGain", -6, "extraChannels", "*#delay"));
        write(1, "gain=6");
        bench.unit.setGain("output-2", 4);
        write(2, "delay=10");
        bench.unit.setGain("output-2", 4);
        write(2, "gain=4");
        assertEquals(-6, bench.unit.audit().loudestGain());
    }

    @Test
    void aChangeNeedsThePermissionOfItsParameter() {
        protea = bench.attach(Map.of());
        assertTrue(refusal(() -> write(1, "gain=-6; peq-1-gain=10")).contains("output-1#peq-1-gain, add it"));
        assertEquals(List.of(), bench.writes());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void anOldOrDamagedReplyIsNotWrittenBack(int spoiltInquiry) {
        AtomicInteger inquiries = new AtomicInteger();
        bench.line.connection().onSend(frame -> {
            if (inquiries.incrementAndGet() == spoiltInquiry) {
                bench.line.connection().wire().loseNextReplies(1);
                bench.line.connection().inject(Samples.bytes(Samples.DATA));
            }
        });
        write(1, "peq-2-gain=-3");
        assertEquals(-20, bench.unit.audit().loudestGain());
    }

    @ParameterizedTest
    @CsvSource({
        "1, gain=-6; peq-13-gain=0, peq-13-gain=0' is no working setting",
        "1, mute=ON, no working setting",
        "1, gain, no working setting",
        "1, gain=-6; delay=2000, delay: ",
        "1, ' ; ', No settings",
        "5, gain=-6, expected 1 to 4"
    })
    void badInputWritesNothing(int output, String text, String complaint) {
        String refusal = refusal(() -> write(output, text));
        assertTrue(refusal.contains(complaint), refusal);
        assertEquals(List.of(), bench.frames());
    }

    @Test
    void aSavedPresetCanBeRecalled() {
        protea.set("output-1#gain", "-6");
        bench.line.sent().clear();
        save(1, 3, "Vocal");
        assertEquals(List.of("F0 00 01 2A 02 03 00 02 36 4F 43 41 4C 00 00 00 00 00 01 F7"), bench.writes());
        protea.set("output-1#preset", "1");
        protea.set("output-1#preset", "3");
        assertEquals(Value.of("Vocal"), protea.get("output-1#name"));
        assertEquals(-6, bench.unit.gain("output-1"));
    }

    @Test
    void aLostSaveIsReportedAndNotRepeated() {
        bench.line.connection().onSend(frame -> {
            if (frame[5] == 0x03) {
                bench.line.connection().wire().loseNextRequests(1);
            }
        });
        assertTrue(refusal(() -> save(1, 3, "Vocal")).contains("does not show that preset"));
        assertEquals(Value.of("Preset 1"), protea.get("output-1#name"));
    }

    @ParameterizedTest
    @CsvSource({"0, Vocal, 1 to 128", "129, Vocal, 1 to 128", "3, Eleven long, 11 characters", "3, a~, U+007E"})
    void aBadSaveSendsNothing(int preset, String name, String complaint) {
        assertTrue(refusal(() -> save(1, preset, name)).contains(complaint));
        assertEquals(List.of(), bench.frames());
    }
}
