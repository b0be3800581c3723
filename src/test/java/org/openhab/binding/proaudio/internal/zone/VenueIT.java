/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.proaudio.testing.Eventually.eventually;

import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.proaudio.internal.ProAudioHandlerFactory;
import org.openhab.binding.proaudio.internal.audio.WiredSink;
import org.openhab.binding.proaudio.internal.console.ProAudioConsole;
import org.openhab.binding.proaudio.internal.handler.DeviceHandler;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.mezzo.MezzoSimulator;
import org.openhab.binding.proaudio.sim.powersoft.PowersoftSimulator;
import org.openhab.binding.proaudio.testing.TestHost;
import org.openhab.binding.proaudio.testing.TestThing;
import org.openhab.core.audio.AudioSink;
import org.openhab.core.config.core.ParameterOption;
import org.openhab.core.io.console.Console;
import org.openhab.core.library.types.DecimalType;
import org.openhab.core.library.types.OnOffType;
import org.openhab.core.library.types.PercentType;
import org.openhab.core.library.types.StringType;
import org.openhab.core.types.StateOption;
import org.osgi.framework.BundleContext;

/** A room on a Mezzo's matrix with a chime player, as openHAB sees it. */
class VenueIT {
    private static final String UID = "proaudio:zone:foyer";

    @RegisterExtension
    final TestHost host = new TestHost(ProAudioHandlerFactory.class);

    private final MezzoSimulator mezzo = new MezzoSimulator(SimClock.system());
    private final List<String> events = new CopyOnWriteArrayList<>();
    private final WiredSink player = new WiredSink(events);
    private TestThing amp;
    private TestThing foyer;

    @BeforeEach
    void addFoyer() throws Exception {
        mezzo.setGain("output-1", -30);
        amp = host.connect(mezzo, Map.of());
        String name = amp.uid().getId();
        foyer = host.add(
                        UID,
                        null,
                        Map.of(
                                "members",
                                name + "/output-1",
                                "sources",
                                List.of("Music=" + name + "/input-1", "Chime=" + name + "/input-4"),
                                "announceSource",
                                "Chime",
                                "announceGain",
                                "-20",
                                "announceSink",
                                WiredSink.ID,
                                "fadeTime",
                                "0.1"))
                .awaitOnline();
        eventually(() -> assertEquals("String", foyer.channel("source").getAcceptedItemType()));
        foyer.linkAll().awaitState("source", new StringType("Music"));
    }

    private void plugInPlayer() {
        host.component(BundleContext.class).registerService(AudioSink.class, player, null);
    }

    private List<AudioSink> zoneSinks() throws Exception {
        BundleContext context = host.component(BundleContext.class);
        return context.getServiceReferences(AudioSink.class, null).stream()
                .map(context::getService)
                .filter(sink -> sink.getId().equals(UID))
                .toList();
    }

    private boolean chimeIsOpen() {
        return mezzo.peek(0x3058 + 12, 1)[0] == 0 && mezzo.peek(0x3018 + 48, 4)[3] != 0;
    }

    @Test
    void onlyAZoneOfZonesHasJoined() {
        TestThing hall =
                host.add("proaudio:zone:hall", null, Map.of("members", "foyer")).awaitOnline();
        eventually(() -> assertTrue(hall.channelIds().contains("joined")));
        assertFalse(foyer.channelIds().contains("joined"));
        hall.configure(Map.of(
                "members",
                foyer.handler(ZoneHandler.class).getThing().getConfiguration().get("members")));
        eventually(() -> assertFalse(hall.channelIds().contains("joined")));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aStopEndsTheAnnouncementFirst(boolean zoneStopsFirst) throws Exception {
        foyer.handler(ZoneHandler.class).send("announce", OnOffType.ON).get(10, TimeUnit.SECONDS);
        if (zoneStopsFirst) {
            foyer.handler(ZoneHandler.class).dispose();
        }
        amp.handler(DeviceHandler.class).dispose();
        assertEquals("false -30.0", chimeIsOpen() + " " + mezzo.gain("output-1"));
    }

    @Test
    void theSourceIsAPickerOfItsNames() {
        assertEquals(
                List.of(new StateOption("Music", "Music"), new StateOption("Chime", "Chime")),
                host.component(ZoneDescriptions.class)
                        .getStateDescription(foyer.channel("source"), null, null)
                        .getOptions());
        foyer.command("source", new StringType("chime"));
        foyer.awaitState("source", new StringType("Chime"));
        assertTrue(chimeIsOpen());
    }

    @Test
    void aSoundIsAnnouncedAtItsOwnVolumeAndALevelGivenMeanwhileStays() throws Exception {
        plugInPlayer();
        AudioSink sink = zoneSinks().get(0);
        sink.setVolume(new PercentType(75));
        CompletableFuture<?> result = sink.processAndComplete(new WiredSink.Sound("bell", 0));
        CompletableFuture<Void> sound = player.awaitSound();
        assertEquals("true -15.0", chimeIsOpen() + " " + mezzo.gain("output-1"));
        foyer.handler(ZoneHandler.class).send("gain", new DecimalType(-40)).get(10, TimeUnit.SECONDS);
        sound.complete(null);
        result.get(10, TimeUnit.SECONDS);
        assertEquals("false -40.0", chimeIsOpen() + " " + mezzo.gain("output-1"));
        assertEquals(List.of("play bell"), events);
    }

    @Test
    void aSilencedRoomPlaysNothing() throws Exception {
        plugInPlayer();
        foyer.command("silence", OnOffType.ON);
        foyer.awaitState("silence", OnOffType.ON);
        CompletableFuture<?> result = zoneSinks().get(0).processAndComplete(new WiredSink.Sound("bell", 0));
        eventually(() -> assertTrue(result.isCompletedExceptionally()));
        assertEquals(List.of(), events);
    }

    @Test
    void theStatusNamesAMissingSinkAndTheFormOffersThoseThatExist() throws Exception {
        eventually(() -> assertTrue(foyer.status().getDescription().contains("No audio sink is named")));
        plugInPlayer();
        eventually(() -> assertNull(foyer.status().getDescription()));
        assertEquals(
                List.of(WiredSink.ID),
                host
                        .component(ZoneOptions.class)
                        .getParameterOptions(URI.create("thing-type:proaudio:zone"), "announceSink", null, null)
                        .stream()
                        .map(ParameterOption::getValue)
                        .toList());
        foyer.configure(Map.of("announceSink", ""));
        assertEquals(List.of(), zoneSinks());
    }

    @Test
    void theConsoleListsSetsAndCompletesAZonesChannels() {
        assertEquals(
                "ID power volume gain mute duck source silence limit announce level fault problems",
                String.join(
                        " ",
                        run("parameters", "foyer").stream()
                                .map(line -> line.split(" ")[0])
                                .toList()));
        assertEquals(
                "source Music write one of Music, Chime",
                run("parameters", "foyer", "source").get(1));
        assertEquals(List.of("limit -35 dB"), run("set", "foyer", "limit", "-35"));
        assertEquals(List.of("silence ON"), run("set", "foyer", "silence", "on"));
        assertEquals(List.of("foyer"), complete("set", "fo"));
        assertEquals(List.of(), complete("frames", "fo"));
        assertEquals(List.of("silence"), complete("set", "foyer", "si"));
        assertEquals(List.of("Chime"), complete("set", "foyer", "source", "C"));
    }

    private List<String> complete(String... words) {
        List<String> candidates = new ArrayList<>();
        int last = words.length - 1;
        host.component(ProAudioConsole.class).getCompleter().complete(words, last, words[last].length(), candidates);
        return candidates.stream().map(String::strip).toList();
    }

    private List<String> run(String... words) {
        List<String> lines = new ArrayList<>();
        host.component(ProAudioConsole.class).execute(words, new Console() {
            @Override
            public void print(String text) {
                lines.add(text);
            }

            @Override
            public void println(String text) {
                lines.add(text.strip().replaceAll(" +", " "));
            }

            @Override
            public void printUsage(String usage) {
                lines.add(usage);
            }
        });
        return lines;
    }

    @Test
    void anAbsentMemberDoesNotKeepTheSoundFromTheOthers() throws Exception {
        TestThing other = host.connect(new PowersoftSimulator(SimClock.system()), Map.of());
        foyer.configure(Map.of("members", "powersoft-mezzo/output-1, powersoft/output-1"));
        other.disable();
        eventually(
                () -> assertTrue(String.valueOf(foyer.status().getDescription()).contains("Absent")));
        plugInPlayer();
        zoneSinks().get(0).processAndComplete(new WiredSink.Sound("bell", 0));
        player.awaitSound();
        assertEquals("true -20.0", chimeIsOpen() + " " + mezzo.gain("output-1"));
    }
}
