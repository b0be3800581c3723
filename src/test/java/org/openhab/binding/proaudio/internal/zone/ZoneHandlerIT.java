/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.proaudio.testing.Eventually.eventually;

import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.proaudio.demo.host.Proxies;
import org.openhab.binding.proaudio.internal.action.ProAudioActions;
import org.openhab.binding.proaudio.internal.console.ProAudioConsole;
import org.openhab.binding.proaudio.sim.controlspace.EspBlocks;
import org.openhab.binding.proaudio.sim.controlspace.EspSimulator;
import org.openhab.binding.proaudio.testing.HandlerFixture;
import org.openhab.binding.proaudio.testing.TestThing;
import org.openhab.core.config.core.Configuration;
import org.openhab.core.io.console.Console;
import org.openhab.core.library.types.DecimalType;
import org.openhab.core.library.types.OnOffType;
import org.openhab.core.library.types.PercentType;
import org.openhab.core.thing.ThingStatus;
import org.openhab.core.thing.ThingStatusDetail;
import org.openhab.core.thing.UID;
import org.openhab.core.types.StateDescription;
import org.openhab.core.types.StateOption;
import org.openhab.core.types.UnDefType;

/** A zone of a Powersoft amplifier and a Bose ESP, as openHAB sees it. */
class ZoneHandlerIT extends HandlerFixture {
    private static final String UID = "proaudio:zone:hall";

    private final EspSimulator esp = new EspSimulator();
    private TestThing dsp;
    private TestThing hall;

    @BeforeEach
    void addDevices() throws IOException {
        simulator.setGain("output-1", -30);
        esp.setGain("output-2", -36);
        connect(Map.of());
        dsp = host.connect(esp, Map.of());
    }

    @Test
    void channelsFollowTheMembers() {
        addHall(Map.of()).awaitOnline().linkAll();
        hall.awaitState("gain", new DecimalType(-30));
        hall.awaitState("power", OnOffType.ON);
        hall.awaitState("fault", OnOffType.OFF);
        hall.command("volume", new PercentType(25));
        hall.awaitState("gain", new DecimalType(-45));
        eventually(() -> assertEquals(-51, esp.gain("output-2")));
        eventually(() -> assertInstanceOf(DecimalType.class, hall.state("level")));

        amp.disable();
        eventually(() ->
                assertEquals("Absent: " + amp.thing().getLabel(), hall.status().getDescription()));
        dsp.disable();
        hall.awaitStatus(ThingStatus.OFFLINE, ThingStatusDetail.COMMUNICATION_ERROR);
        hall.awaitState("gain", UnDefType.UNDEF);
        assertEquals(OnOffType.OFF, hall.state("mute"));
        amp.enable();
        hall.awaitOnline().awaitState("gain", new DecimalType(-45));
    }

    @ParameterizedTest
    @ValueSource(strings = {"K\u00fcche", "ku\u0308che"})
    void aModuleIsAMemberByItsLabel(String typed) {
        esp.addModule("K\u00fcche", EspBlocks.gain());
        dsp.configure(Map.of("modules", "gain=K\u00fcche"));
        addHall(Map.of("members", name(dsp) + "/" + typed)).awaitOnline().command("mute", OnOffType.ON);
        eventually(() -> assertEquals("O", esp.moduleValue("K\u00fcche", "2")));
    }

    @Test
    void theSourceIsTheSelectorWithItsNames() {
        String selector = dsp.channelIds().stream()
                .filter(id -> id.endsWith("#source"))
                .findFirst()
                .orElseThrow();
        dsp.editChannel(
                selector, channel -> channel.withConfiguration(new Configuration(Map.of("names", "1=Radio, 2=Mics"))));
        dsp.awaitOnline();
        addHall(Map.of("source", name(dsp) + "/" + selector)).awaitOnline();
        eventually(() -> assertEquals("Number", hall.channel("source").getAcceptedItemType()));
        hall.link("source").awaitState("source", new DecimalType(1));
        hall.command("source", new DecimalType(2));
        hall.awaitState("source", new DecimalType(2));
        dsp.link(selector).awaitState(selector, new DecimalType(2));
        StateDescription description =
                host.component(ZoneDescriptions.class).getStateDescription(hall.channel("source"), null, null);
        assertEquals(new StateOption("2", "Mics"), description.getOptions().get(1));

        hall.configure(Map.of("source", name(dsp) + "/output-1#gain"));
        assertTrue(hall.awaitStatus(ThingStatus.OFFLINE, ThingStatusDetail.CONFIGURATION_ERROR)
                .contains(selector));
        hall.configure(Map.of("source", ""));
        assertFalse(hall.channelIds().contains("source"));
    }

    @Test
    void actionsWorkThroughTheTwinsOfADevice() {
        addHall(Map.of()).awaitOnline();
        ZoneActions actions = hall.service(ZoneActions.class);
        assertEquals(Map.of("result", -20.0), ProAudioActions.set(actions, "gain", "-20 dB"));
        assertEquals(Map.of("result", -23.0), ProAudioActions.adjust(actions, "gain", -3));
        assertEquals(Map.of("result", -40.0), ProAudioActions.fade(actions, "gain", -40, 0.1));
        eventually(() -> assertEquals(Map.of("result", -40.0), ProAudioActions.get(actions, "Gain")));
        assertEquals(Map.of("result", 2), ProAudioActions.muteAll(actions, "ON"));
        assertTrue(simulator.muted("output-1") && esp.muted("output-2"));
        assertEquals(Map.of("error", "duck is not a fader"), actions.adjust("duck", 1));
    }

    @Test
    void adjustAndFadeNeedNoChannel() {
        addHall(Map.of()).awaitOnline();
        ZoneActions actions = hall.service(ZoneActions.class);
        assertEquals(Map.of("result", -20.0), actions.set("gain", -20));
        assertEquals(Map.of("result", -23.0), actions.adjust(null, -3));
        assertEquals(Map.of("result", -40.0), actions.fade("", -40, 0.1));
    }

    @Test
    void theConsoleTakesAZoneAndItsChannels() {
        addHall(Map.of()).awaitOnline();
        List<String> lines = new ArrayList<>();
        Console console = Proxies.of(Console.class, (proxy, method, arguments) -> {
            lines.add((String) arguments[0]);
            return null;
        });
        for (String line : List.of("set hall gain -20", "adjust HALL gain -2", "get " + UID + " mute", "things")) {
            host.component(ProAudioConsole.class).execute(line.split(" "), console);
        }
        assertEquals(List.of("gain  -20 dB", "gain  -22 dB", "mute  OFF"), lines.subList(0, 3));
        assertTrue(lines.get(lines.size() - 1).matches(UID + " +ONLINE.*"), lines.toString());

        host.component(ProAudioConsole.class).execute(new String[] {"checkup", "hall"}, console);
        assertEquals("Error: 'hall' is a zone; this command takes one of its devices", lines.get(lines.size() - 1));
    }

    @Test
    void aRestartOfOpenhabWhileDuckedLosesNoLevel() throws IOException {
        addHall(Map.of("fadeTime", 0)).awaitOnline().link("gain").awaitState("gain", new DecimalType(-30));
        assertEquals(Map.of("result", true), hall.service(ZoneActions.class).set("duck", "ON"));
        String members = name(amp) + "/output-1";
        host.restart();
        hall = host.add(UID, null, Map.of("members", List.of(members), "fadeTime", 0));
        add(Map.of());
        hall.awaitOnline().link("duck", "gain").awaitState("duck", OnOffType.ON);
        hall.awaitState("gain", new DecimalType(-30));
        assertEquals(-45, simulator.gain("output-1"));
        hall.command("duck", OnOffType.OFF);
        awaitGain("output-1", -30);
    }

    @Test
    void aLimitThatWouldNotHoldIsAnError() {
        addHall(Map.of("maxgain", -20));
        assertTrue(hall.awaitStatus(ThingStatus.OFFLINE, ThingStatusDetail.CONFIGURATION_ERROR)
                .contains("maxGain"));
        hall.remove();
        addHall(Map.of()).awaitOnline();
        hall.editChannel("volume", channel -> channel.withConfiguration(new Configuration(Map.of("maxGain", -20))));
        assertTrue(hall.awaitStatus(ThingStatus.OFFLINE, ThingStatusDetail.CONFIGURATION_ERROR)
                .startsWith("Channel volume: a zone's channels take no settings"));
    }

    @Test
    void theStripsThatExistAreOfferedByName() {
        List<String> offered = host
                .component(ZoneOptions.class)
                .getParameterOptions(URI.create("thing-type:proaudio:zone"), "members", null, null)
                .stream()
                .map(option -> option.getValue() + " = " + option.getLabel())
                .toList();
        assertTrue(offered.contains(name(amp) + "/output-2 = " + name(amp) + ": Output 2"), offered.toString());
        assertFalse(offered.stream().anyMatch(option -> option.contains("/device")));
    }

    private TestThing addHall(Map<String, ?> more) {
        Map<String, Object> settings = new HashMap<>(more);
        settings.putIfAbsent("members", List.of(name(amp) + "/output-1", name(dsp) + "/output-2=-6 dB"));
        hall = host.add(UID, null, settings);
        return hall;
    }

    private static String name(TestThing thing) {
        return thing.thing().getUID().getId();
    }
}
