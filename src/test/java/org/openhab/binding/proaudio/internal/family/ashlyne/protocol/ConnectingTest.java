/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.ashlyne.protocol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.proaudio.internal.driver.Identity;
import org.openhab.binding.proaudio.internal.driver.Probe;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.Field;
import org.openhab.binding.proaudio.internal.model.Catalog;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.settings.SettingException;
import org.openhab.binding.proaudio.internal.settings.Settings;
import org.openhab.binding.proaudio.sim.Faults;
import org.openhab.binding.proaudio.sim.ashlyne.AshlyNeModel;

class ConnectingTest {
    private final AshlyNeRig bench = new AshlyNeRig(AshlyNeModel.NE8250);

    @Test
    void aHostIsEnough() {
        bench.start(Map.of());

        assertTrue(bench.device.status().isOnline());
        assertEquals(
                Map.of(
                        "vendor",
                        "Ashly",
                        "modelId",
                        "NE 8250",
                        "firmwareVersion",
                        "1.2",
                        "macAddress",
                        "00:14:AA:00:00:01",
                        "hardwareOptions",
                        "DSP 1-4, DSP 5-8"),
                bench.device.identity().properties());
        assertEquals(List.of(), bench.writes());
        assertEquals(List.of(), bench.unit.violations());
    }

    @Test
    void theConfiguredMacIsTheFallback() {
        bench.unit.quirks().ignoreMacQuery();

        assertTrue(bench.start(Map.of("macAddress", " 00-14-aa-00-00-01"))
                .device
                .status()
                .isOnline());
    }

    @Test
    void withoutAMacTheStatusAsksForIt() {
        bench.unit.quirks().ignoreMacQuery();

        assertTrue(bench.start(Map.of()).device.status().details().toString().contains("macAddress"));
    }

    @ParameterizedTest
    @CsvSource({
        "macAddress, 00:14:AA",
        "username, much-too-long",
        "password, much-too-long",
        "outputs, 25",
        "firstRecallNumber, 2"
    })
    void aBadSettingIsNamed(String setting, String value) {
        String text = assertThrows(
                        SettingException.class, () -> new AshlyNeDriver(new Settings(Map.of(setting, value))))
                .getMessage();

        assertTrue(text.contains(setting), text);
        assertEquals(!setting.equals("password"), text.contains(value));
    }

    @ParameterizedTest
    @CsvSource({
        "PE_STANDARD, output-2#gain output-2#input-level device#standby, input-1#gain output-3#mute group-1#gain device#preset output-1#attenuator-gain",
        "PE_DSP, output-2#attenuator-gain input-2#gate-range device#input-format, input-2#gate-key matrix#in-1-out-1-routed matrix#in-3-out-1-gain",
        "NE4250, output-4#gain device#thermal-fault output-4#active-source, output-5#temperature output-1#peq-1-gain",
        "NE8250, output-8#peq-6-gain input-8#peq-4-gain matrix#in-8-out-8-routed, output-8#peq-7-gain input-1#preamp-gain cobranet#mac",
        "NE8800, input-1#peq-15-gain input-1#peq-4band-4-gain logic#pin-8 remote#fader-8, device#standby device#fault remote#fader-9 logic#pin-9",
        "NE24_24M, output-12#gain input-8#preamp-gain matrix#in-8-out-12-gain, output-13#mute input-9#mute matrix#in-9-out-1-gain",
        "FR16, remote#button-16 remote#fader-16-mode, output-1#mute"
    })
    void onlyWhatTheUnitHasBecomesAParameter(AshlyNeModel model, String present, String absent) {
        AshlyNeRig other = new AshlyNeRig(model);
        other.unit.quirks().answerPhantomTemperatures();
        other.start(Map.of());

        assertEquals(
                List.of(),
                Stream.of(present.split(" ")).filter(id -> !other.has(id)).toList());
        assertEquals(List.of(), Stream.of(absent.split(" ")).filter(other::has).toList());
    }

    @Test
    void aProductNewerThanTheDocumentIsCountedByItsMutes() {
        bench.unit.setOption("71", "21");
        bench.unit.quirks().answerPhantomTemperatures();
        bench.start(Map.of());

        assertTrue(bench.has("output-8#gain"));
        assertFalse(bench.has("output-9#temperature"));
    }

    @Test
    void theGainIsTheAttenuatorWhereNoGainBlockAnswers() {
        bench.unit.removeOption("81 00 01 17");
        bench.start(Map.of());

        bench.device.set("output-1#gain", "-12");
        bench.device.set("output-2#gain", "-12");

        assertEquals(List.of("81 06 00 00 17 1F 88 00", "09 06 00 01 0C 00 00 00"), bench.written());
    }

    @Test
    void theAttenuatorsCanBePreferred() {
        bench.start(Map.of("useAttenuators", true)).device.set("output-1#gain", "-12");

        assertEquals(List.of("09 06 00 00 0C 00 00 00"), bench.written());
        assertTrue(bench.has("output-1#dsp-gain"));
    }

    @ParameterizedTest
    @CsvSource({"11, 0B", "12, 0C"})
    void theFifteenBandEqIsWrittenUnderTheIdThatAnswered(int function, String id) {
        bench.unit.placeBlock(0, 0, function);
        bench.start(AshlyNeRig.UNLOCKED).device.set("output-1#peq-15-gain", "3");

        assertTrue(bench.written().get(0).startsWith("81 6D 00 00 " + id));
    }

    @Test
    void whatWasLearntGivesTheSameParametersBeforeTheUnitAnswers() {
        bench.start(Map.of());

        assertEquals(
                bench.device.device().catalog(),
                new AshlyNeDriver(new Settings(Map.of())).setUpFor(bench.device.identity()));
    }

    @Test
    void countsInTheSettingsGiveChannelsBeforeTheUnitAnswers() {
        Catalog<Field> catalog = new AshlyNeDriver(new Settings(Map.of("outputs", 1))).setUpFor(Identity.UNKNOWN);

        assertEquals(
                List.of("output-1#gain", "output-1#mute", "output-1#name"),
                catalog.parameters().stream()
                        .filter(Parameter::everyday)
                        .map(Parameter::id)
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void aBadNetworkLosesNoBlock(long seed) {
        Identity expected = AshlyNeRig.unlocked(AshlyNeModel.NE8250).device.identity();
        bench.line
                .connection()
                .wire()
                .setFaults(
                        Faults.NONE.losing(0.2).duplicating(0.3).reordering(0.3).seeded(seed));
        bench.start(Map.of());

        assertTrue(bench.rig.advanceUntil(() -> bench.device.status().isOnline(), Duration.ofSeconds(60)));
        assertEquals(expected, bench.device.identity());
    }

    @Test
    void silenceAndReturnAreNoticedInTime() {
        bench.start(Map.of()).line.connection().unplug();
        assertTrue(bench.rig.advanceUntil(() -> !bench.device.status().isOnline(), Duration.ofSeconds(10)));
        bench.advance(7);
        bench.unit.reboot();
        bench.line.connection().plugIn();

        assertTrue(bench.rig.advanceUntil(() -> bench.device.status().isOnline(), Duration.ofSeconds(6)));
        assertEquals(1, bench.unit.subscribers());
    }

    @Test
    void theProbeOnlyReads() {
        Probe.Found found = bench.line.probe(new AshlyNeProbe()).orElseThrow();

        assertEquals("Ashly NE 8250 (NE8250)", found.label());
        assertEquals("00:14:AA:00:00:01", found.properties().get("macAddress"));
        assertEquals(
                List.of(1, 1, 2),
                List.of(
                        bench.sent("F8").size(),
                        bench.sent("8F").size(),
                        bench.line.sent().size()));
    }
}
