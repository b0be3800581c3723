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

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.proaudio.internal.channel.ChannelDescription;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.View;
import org.openhab.binding.proaudio.sim.Faults;
import org.openhab.binding.proaudio.sim.controlspace.CspSimulator;
import org.openhab.binding.proaudio.sim.controlspace.EspBlocks;
import org.openhab.binding.proaudio.sim.controlspace.EspSimulator;
import org.openhab.binding.proaudio.sim.controlspace.ExSimulator;
import org.openhab.binding.proaudio.sim.controlspace.PowerMatchSimulator;
import org.openhab.binding.proaudio.sim.controlspace.Quirk;
import org.openhab.binding.proaudio.testing.RiggedDevice;

/** What an EX and a CSP add to an ESP. */
class LaterProcessorsTest {
    private final BoseRig bench = new BoseRig();
    private final ExSimulator ex = new ExSimulator();
    private final CspSimulator csp = new CspSimulator(bench.rig.clock());

    @Test
    void aSelectorGroupCountsItsSourcesInHexadecimal() {
        RiggedDevice esp =
                bench.esp(BoseRig.scripted(Map.of("GS", "S 0\r", "GG 3", "GG 3,1a\r")), "groups", "1-2,3=selector");
        assertEquals(Value.of(26), esp.set("group-3#source", "26"));
        assertEquals(List.of("SG 3,1a"), sent(esp, "SG"));
    }

    @Test
    void aSourceIsNotWrittenToALevelGroup() {
        RiggedDevice esp = bench.esp(ex, "groups", "1=selector,3=selector");
        assertMentions("another kind", refusal(() -> esp.set("group-1#source", "2")));
        esp.set("group-3#source", "2");
        assertEquals(List.of("SG 3,2"), sent(esp, "SG"));
        assertEquals(2, ex.source());
    }

    @Test
    void joiningRoomsShowsWhatElseIsJoinedThen() {
        RiggedDevice esp = bench.esp(ex, "rooms", "1=3", "refreshInterval", 60);
        esp.watch("rooms-1#*");
        esp.set("rooms-1#join-1-2", "ON");
        esp.set("rooms-1#join-2-3", "ON");
        bench.seconds(1);
        assertEquals(Value.ON, esp.value("rooms-1#join-1-3"));
        esp.set("rooms-1#join-1-3", "OFF");
        assertEquals(List.of("SRC 1,1,2,J", "SRC 1,2,3,J", "SRC 1,1,3,S"), sent(esp, "SRC"));
        assertFalse(ex.areJoined(1, 3));
        assertEquals(List.of(), sent(esp, "SUB \"GRC"));
    }

    @Test
    void aListIsRecalledAtOneIndexAndReadAtTheOther() {
        RiggedDevice esp = bench.esp(ex, "modules", "preset-list/3=Scenes, output-1:amm/4=Table Mics");
        esp.watch("output-1#gain");
        assertEquals(Value.UNDEFINED, esp.get("scenes#preset"));
        assertEquals(Value.of(2), esp.set("scenes#preset", "2"));
        bench.seconds(1);
        assertEquals(List.of("SA\"Scenes\">1=2"), sent(esp, "SA"));
        assertEquals(Value.of(-24), esp.value("output-1#gain"));
    }

    @Test
    void aListIsRecalledOnceWhateverTheAnswer() {
        RiggedDevice esp = bench.esp(
                BoseRig.scripted(Map.of("GS", "S 0\r", "GA\"L\">2", "GA\"L\">2=1\r", "SA\"L\">1=2", "\u001501\r")),
                "modules",
                "preset-list=L");
        refusal(() -> esp.set("l#preset", "2"));
        refusal(() -> esp.set("l#preset", "3"));
        assertEquals(List.of("SA\"L\">1=2", "SA\"L\">1=3"), sent(esp, "SA"));
    }

    @Test
    void anUnmuteBehindAFailedRecallOfAListIsDropped() {
        ex.setMuted("mics", true);
        RiggedDevice esp = bench.esp(ex, "modules", "preset-list=Scenes, amm/4=Mics");
        esp.device().set("scenes#preset", "9");
        assertMentions("Not unmuted", refusal(() -> esp.set("mics#mute", "OFF")));
        assertTrue(ex.muted("mics"));
    }

    /** The first would be +12 dB. */
    @ParameterizedTest
    @CsvSource({
        "preset-list=Main Volume, main-volume#preset, 12",
        "gpo=Main Volume, main-volume#pin-1, ON",
        "usb=Mix, mix#channel-2-mute, OFF"
    })
    void aSecondHandAddressIsReadBeforeItIsWritten(String entry, String id, String value) {
        EspSimulator unit = new EspSimulator();
        unit.addModule("Mix", EspBlocks.matrix(2, 2));
        RiggedDevice esp = bench.esp(unit, "modules", entry);
        assertMentions("another kind", refusal(() -> esp.set(id, value)));
        assertEquals(List.of(), sent(esp, "SA"));
    }

    @Test
    void aMatrixHasMutesOnlyWhereTheFirmwareShowsThem() {
        RiggedDevice esp = bench.esp(new EspSimulator(), "modules", "matrix/4x4=Matrix 1");
        assertFalse(has(esp, "matrix-1#in-1-mute"));
        assertEquals(List.of(), esp.status().details());
    }

    @Test
    void anAreaIsThreeModules() {
        RiggedDevice bar = bench.processor(csp);
        bar.set("bar#gain", "-30");
        bar.set("bar#mute", "ON");
        bar.set("bar#source", "3");
        bar.set("bar#auto-volume", "ON");
        assertEquals(
                List.of("SA\"Bar Gain\">1=-30", "SA\"Bar Gain\">2=O", "SA\"Bar Selector\">1=3", "SA\"Bar AV\">1=2"),
                sent(bar, "SA"));
        assertEquals(
                List.of("bar#gain", "bar#volume", "bar#mute", "bar#source", "bar#auto-volume"),
                bar.device().catalog().views().stream()
                        .filter(view ->
                                view.parameter().everyday() && !view.id().startsWith("patio"))
                        .map(View::id)
                        .toList());
        assertMentions("while bar#auto-volume is ON", refusal(() -> bar.set("bar#gain", "-10")));
    }

    @ParameterizedTest
    @CsvSource({"CSP-428, area=Bar", "'', area=Bar", "'', gain=Bar Gain", "'', gain=Misspelt", "CSP-1248, ''", "'', ''"
    })
    void aCspThatIgnoresGsStaysOnline(String model, String modules) {
        RiggedDevice bar = bench.esp(csp, "model", model, "modules", modules, "extraChannels", "");
        assertTrue(bar.status().isOnline(), bar.status()::toString);
        assertFalse(bench.rig.advanceUntil(() -> !bar.status().isOnline(), Duration.ofMinutes(1)));
    }

    @Test
    void aCspIsFoundByItsSecondModuleIfItIgnoresTheFirst() {
        csp.adopt(Quirk.GA_FAILS_SILENTLY);
        RiggedDevice bar = bench.esp(csp, "modules", "area=Misspelt, area=Bar");
        assertEquals(Value.of(-20), bar.get("bar#gain"));
    }

    @Test
    void aCspThatFallsSilentIsNoticedAndFoundAgain() {
        RiggedDevice bar = bench.processor(csp);
        bar.line().connection().wire().setFaults(Faults.SILENT);
        assertTrue(bench.rig.advanceUntil(() -> !bar.status().isOnline(), Duration.ofSeconds(10)));
        assertMentions("configuration page", bar.status().details());
        bench.seconds(7);
        bar.line().connection().wire().setFaults(Faults.NONE);
        assertTrue(bench.rig.advanceUntil(() -> bar.status().isOnline(), Duration.ofSeconds(6)));
    }

    @Test
    void aProcessorWithNothingToControlSaysWhatToSet() {
        assertMentions("Set the model or the modules", bench.esp(ex).status().details());
        assertMentions(
                "Set the modules", bench.esp(ex, "model", "EX-1280").status().details());
        assertEquals(List.of(), bench.esp(ex, "groups", "1").status().details());
        assertEquals(
                List.of(),
                bench.esp(new EspSimulator(), "model", "ESP-880A").status().details());
    }

    @Test
    void everyChoiceHasOptions() {
        RiggedDevice esp = bench.esp(
                new EspSimulator(),
                "modules",
                "selector/2=Bar, router/2x2=Route, input=In 1",
                "groups",
                "3=selector/2");
        assertEquals("1=Source 1, 2=Source 2", options(esp, "bar#source"));
        assertEquals("1=Source 1, 2=Source 2", options(esp, "group-3#source"));
        assertEquals("0=None, 1=Source 1, 2=Source 2", options(esp, "route#out-2-source"));
        assertMentions("0=0 dB, 14=14 dB", options(esp, "in-1#preamp-gain"));
        assertMentions("1=Preset 1, 2=", options(esp, "device#preset"));
        RiggedDevice amplifier = bench.amplifier(new PowerMatchSimulator(bench.rig.clock()));
        assertEquals("0=0 dBu, 4=4 dBu, 12=12 dBu, 24=24 dBu", options(amplifier, "input-1#sensitivity"));
        assertEquals("analog=Analog, digital=Digital", options(amplifier, "input-1#source"));
    }

    private static String options(RiggedDevice device, String id) {
        return new ChannelDescription(device.device(), device.view(id))
                .options().stream()
                        .map(option -> option.getValue() + "=" + option.getLabel())
                        .collect(Collectors.joining(", "));
    }
}
