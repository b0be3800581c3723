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
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.proaudio.internal.driver.Identity;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.settings.Settings;
import org.openhab.binding.proaudio.sim.Faults;
import org.openhab.binding.proaudio.sim.controlspace.Block;
import org.openhab.binding.proaudio.sim.controlspace.EspBlocks;
import org.openhab.binding.proaudio.sim.controlspace.EspSimulator;
import org.openhab.binding.proaudio.sim.controlspace.LaterBlocks;
import org.openhab.binding.proaudio.sim.controlspace.Quirk;
import org.openhab.binding.proaudio.testing.RiggedDevice;

/** The mixers and AGCs that share a kind in the settings, and use the same indices for different things. */
class MicMixersTest {
    private static final Map<String, Supplier<Block>> MIXERS = Map.of(
            "legacy", () -> EspBlocks.micMixer(8),
            "sharing", () -> LaterBlocks.gainSharingMixer(8),
            "gated", () -> LaterBlocks.gatedMixer(8));

    private final BoseRig bench = new BoseRig();
    private final EspSimulator unit = new EspSimulator();

    @ParameterizedTest
    @CsvSource({"legacy, 0>3, 2>16", "sharing, 0>2, 2>2", "gated, 0>2, 2>3"})
    void aMuteReachesTheMuteOfEachMixer(String mixer, String output, String input) {
        RiggedDevice esp = espWith(mixer);
        assertEquals(Value.ON, esp.set("mics#mute", "ON"));
        assertEquals(Value.ON, esp.set("mics#in-2-mute", "ON"));
        assertEquals(List.of("SA\"Mics\">" + output + "=O", "SA\"Mics\">" + input + "=O"), sent(esp, "SA"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"legacy", "gated"})
    void aSwitchThatReadsZeroIsNoSlope(String mixer) {
        unit.addModule("Mics", MIXERS.get(mixer).get());
        unit.setModuleValue("Mics", "0>3", "O");
        unit.adopt(Quirk.ZERO_FOR_THE_LETTER_O);
        assertEquals(
                Value.of("legacy".equals(mixer)),
                bench.esp(unit, "modules", "amm=Mics").get("mics#mute"));
    }

    @Test
    void theChannelsAreThoseOfTheMixerThatIsThere() {
        RiggedDevice esp = espWith("sharing");
        assertTrue(has(esp, "mics#slope"));
        assertFalse(has(esp, "mics#nom"));
        assertEquals(List.of(), esp.status().details());
    }

    @Test
    void aMixerThatIsSwappedUnderAnOpenLineGetsItsOwnMute() {
        RiggedDevice esp = espWith("legacy");
        esp.get("mics#mute");
        unit.addModule("Mics", LaterBlocks.gatedMixer(8));
        bench.seconds(1);
        assertEquals(Value.ON, esp.set("mics#mute", "ON"));
        assertEquals(List.of("SA\"Mics\">0>2=O"), sent(esp, "SA"));
        bench.seconds(3);
        assertTrue(has(esp, "mics#ats-margin"));
    }

    @Test
    void aParameterOfTheFormerMixerIsNotWrittenToTheNewOne() {
        RiggedDevice esp = espWith("legacy");
        unit.addModule("Mics", LaterBlocks.gainSharingMixer(8));
        assertMentions("gain-sharing kind", refusal(() -> esp.set("mics#nom", "OFF")));
        assertEquals(List.of(), sent(esp, "SA"));
    }

    @Test
    void whatWasStoredGivesTheChannelsButIsNotTrusted() {
        Identity stored = espWith("gated").identity();
        assertTrue(new EspDriver(new Settings(Map.of("modules", "amm=Mics")))
                .setUpFor(stored)
                .view("mics#ats-margin")
                .isPresent());

        RiggedDevice esp = bench.attach(
                BoseRig.scripted(Map.of("GS", "S 0\r")),
                Medium.TCP,
                EspDriver::new,
                stored,
                BoseRig.settings("modules", "amm=Mics"));
        assertTrue(has(esp, "mics#ats-margin"));
        refusal(() -> esp.set("mics#mute", "ON"));
        refusal(() -> esp.set("mics#gain", "-6"));
        assertEquals(List.of(), sent(esp, "SA"));
    }

    @Test
    void aMixerThatAppearsLaterIsToldApartBeforeItsFirstWrite() {
        RiggedDevice esp = bench.esp(unit, "modules", "amm=Mics");
        assertMentions("no module has this label", refusal(() -> esp.set("mics#mute", "ON")));
        unit.addModule("Mics", LaterBlocks.gainSharingMixer(8));
        esp.set("mics#mute", "ON");
        assertEquals(List.of("SA\"Mics\">0>2=O"), sent(esp, "SA"));
    }

    @Test
    void aPushOfAnUnknownMixerIsNotReadByTheLegacyTable() {
        RiggedDevice esp = bench.esp(unit, "modules", "amm=#Mics", "refreshInterval", 60);
        esp.watch("mics#mute");
        bench.seconds(2);
        unit.addModule("#Mics", LaterBlocks.gatedMixer(8));
        unit.setModuleValue("#Mics", "0>3", "O");
        bench.seconds(5);
        assertFalse(esp.published().contains(new RiggedDevice.Published("mics#mute", Value.ON)));
        assertEquals(Value.OFF, esp.value("mics#mute"));
    }

    @ParameterizedTest
    @CsvSource({"amm, bar#mute", "agc, bar#bypass"})
    void aModuleOfNoKnownKindIsLeftAloneAndNamed(String kind, String id) {
        RiggedDevice esp = bench.esp(unit, "modules", kind + "=Bar");
        assertMentions("Nothing is written to \"Bar\"", esp.status().details());
        assertMentions("left alone", refusal(() -> esp.set(id, "ON")));
        assertEquals(List.of(), sent(esp, "SA"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theTwoAgcsAreToldApart(boolean silentInsteadOfNak) {
        unit.addModule("Old", EspBlocks.agc());
        unit.addModule("New", LaterBlocks.enhancedAgc(2));
        if (silentInsteadOfNak) {
            unit.adopt(Quirk.GA_FAILS_SILENTLY);
        }
        RiggedDevice esp = bench.esp(unit, "modules", "agc=Old, agc/2=New");
        esp.set("old#bypass", "ON");
        esp.set("new#in-2-bypass", "ON");
        assertEquals(List.of("SA\"Old\">6=O", "SA\"New\">2>10=O"), sent(esp, "SA"));
        assertFalse(has(esp, "new#bypass"));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void aBadLinkNeverSendsAMuteToNom(long seed) {
        RiggedDevice esp = espWith("gated");
        esp.line()
                .connection()
                .wire()
                .setFaults(Faults.NONE
                        .losing(0.15)
                        .duplicating(0.2)
                        .reordering(0.1)
                        .seeded(seed));
        for (int count = 0; count < 100; count++) {
            esp.device().set("mics#mute", Value.of(count % 2 == 0));
            bench.seconds(1.3);
        }
        assertEquals(Set.of("SA\"Mics\">0>2=O", "SA\"Mics\">0>2=F"), Set.copyOf(sent(esp, "SA")));
    }

    private RiggedDevice espWith(String mixer) {
        unit.addModule("Mics", MIXERS.get(mixer).get());
        return bench.esp(unit, "modules", "amm=Mics");
    }
}
