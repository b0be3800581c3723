/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.handler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.proaudio.testing.Eventually.eventually;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.proaudio.sim.BridgeType;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.powersoft.PowersoftSimulator;
import org.openhab.binding.proaudio.testing.HandlerFixture;
import org.openhab.core.library.types.OnOffType;
import org.openhab.core.library.types.QuantityType;
import org.openhab.core.library.types.StringType;
import org.openhab.core.storage.StorageService;
import org.openhab.core.thing.Channel;
import org.openhab.core.thing.ThingStatus;
import org.openhab.core.thing.ThingStatusDetail;
import org.openhab.core.thing.type.AutoUpdatePolicy;
import org.openhab.core.types.RefreshType;
import org.openhab.core.types.StateDescription;
import org.openhab.core.types.UnDefType;

class ChannelsIT extends HandlerFixture {
    @Test
    void theEverydayChannelsExistBeforeTheThingIsOnline() throws IOException {
        connect(Map.of("inputs", 1, "outputs", 1));
        assertEquals(
                Set.of(
                        "device#standby",
                        "device#power",
                        "device#preset",
                        "device#fault",
                        "device#alarms",
                        "device#alarm",
                        "output-1#gain",
                        "output-1#volume",
                        "output-1#mute",
                        "output-1#level",
                        "output-1#fault",
                        "input-1#gain",
                        "input-1#volume",
                        "input-1#mute",
                        "input-1#clip"),
                Set.copyOf(amp.channelIds()));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            output-4#gain,                      Number,                    Output 4 Gain
            input-2#volume,                     Dimmer,                    Input 2 Volume
            output-1#mute,                      Switch,                    Output 1 Mute
            device#power,                       Switch,                    Power
            device#preset,                      Number,                    Preset
            device#alarms,                      String,                    Alarms
            output-1#voltage,                   Number:ElectricPotential,  Output 1 Voltage
            output-1#impedance,                 Number:ElectricResistance, Output 1 Impedance
            output-1#pilot-generator-frequency, Number:Frequency,          Output 1 Pilot Generator Frequency
            """)
    void aChannelHasItsItemTypeAndALabelWithItsPlace(String id, String itemType, String label) throws IOException {
        Channel channel = connect(Map.of("extraChannels", "output-1#*")).channel(id);
        assertEquals(itemType, channel.getAcceptedItemType());
        assertEquals(label, channel.getLabel());
        assertEquals(AutoUpdatePolicy.VETO, channel.getAutoUpdatePolicy());
    }

    @Test
    void everyLinkedChannelGetsAState() throws IOException {
        connect(Map.of("extraChannels", "*")).linkAll();
        eventually(() -> assertEquals(
                List.of("device#alarm", "device#preset"),
                amp.channelIds().stream()
                        .filter(id -> amp.state(id) == null || amp.state(id) == UnDefType.UNDEF)
                        .sorted()
                        .toList()));
        assertEquals(new QuantityType<>("8.1 \u03a9"), amp.state("output-1#impedance"));
        assertEquals(new QuantityType<>("20000 Hz"), amp.state("output-1#pilot-generator-frequency"));
        assertEquals(new StringType("low-z"), amp.state("output-1#line-mode"));
    }

    @Test
    void descriptionsHaveTheTrueRangeStepAndOptions() throws IOException {
        connect(Map.of("maxGain", -6, "extraChannels", "*#line-mode"));
        StateDescription gain = amp.description("output-1#gain");
        assertEquals(
                List.of(-60.0, -6.0, 0.01),
                Stream.of(gain.getMinimum(), gain.getMaximum(), gain.getStep())
                        .map(BigDecimal::doubleValue)
                        .toList());
        assertFalse(gain.isReadOnly());
        assertTrue(amp.description("output-1#line-mode").isReadOnly());
        assertEquals(
                List.of("low-z Low-Z", "70-v 70 V", "100-v 100 V", "out-of-range Out of Range"),
                options("output-1#line-mode"));
        eventually(() -> assertEquals(List.of("0 Default", "1 Speech", "3 Evening"), options("device#preset")));
        eventually(() -> assertEquals(1, host.events().size()));
    }

    @Test
    void anEditIsLaidOutWhileOpenhabStillWaitsForTheHandler() throws IOException {
        connect(Map.of());
        for (int round = 0; round < 10; round++) {
            amp.configure(Map.of("extraChannels", "output-1#line-mode"));
            assertTrue(amp.channelIds().contains("output-1#line-mode"));
            amp.configure(Map.of("extraChannels", List.of()));
            assertFalse(amp.channelIds().contains("output-1#line-mode"));
        }
    }

    @Test
    void extraChannelsComeAndGoWithTheirPatterns() throws IOException {
        List<String> everyday = connect(Map.of()).channelIds();
        amp.configure(Map.of("extraChannels", List.of("output-1#load-detect*", "*-2#headroom")));
        amp.awaitOnline();
        assertEquals(
                List.of(
                        "output-1#load-detect",
                        "output-1#load-detect-low",
                        "output-1#load-detect-high",
                        "output-1#load-detect-status",
                        "output-2#headroom"),
                amp.channelIds().stream().filter(id -> !everyday.contains(id)).toList());
        amp.configure(Map.of("extraChannels", List.of()));
        assertEquals(everyday, amp.awaitOnline().channelIds());
    }

    @Test
    void channelsComeFromTheSettingsWhileTheDeviceIsAbsent() throws IOException {
        served().server().unplug();
        add(Map.of("outputs", 2)).awaitStatus(ThingStatus.OFFLINE, ThingStatusDetail.COMMUNICATION_ERROR);
        assertTrue(amp.channelIds().contains("output-2#gain"));
        assertFalse(amp.channelIds().contains("output-3#gain"));
    }

    @Test
    void whatWasLearntOutlastsARestartWithTheDeviceOff() throws IOException {
        List<String> channels = connect(Map.of()).channelIds();
        host.restart();
        served.server().unplug();
        add(Map.of()).awaitStatus(ThingStatus.OFFLINE, ThingStatusDetail.COMMUNICATION_ERROR);
        assertEquals(channels, amp.channelIds());
        assertEquals("123456", amp.thing().getProperties().get("serialNumber"));
    }

    @Test
    void anUnansweredQuestionDoesNotEraseTheProperties() throws IOException {
        connect(Map.of("serialNumber", "any"));
        simulator.ignore(11);
        amp.disable();
        amp.enable();
        assertEquals("123456", amp.awaitOnline().thing().getProperties().get("serialNumber"));
    }

    @Test
    void aRemovedThingIsForgotten() throws IOException {
        connect(Map.of()).remove();
        served.server().unplug();
        add(Map.of()).awaitStatus(ThingStatus.OFFLINE, ThingStatusDetail.COMMUNICATION_ERROR);
        assertFalse(amp.channelIds().contains("output-1#gain"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{",
                "[]",
                "{\"version\":1}",
                "{\"version\":1,\"properties\":{},\"facts\":{\"channels\":\"900\"}}"
            })
    void damagedStorageIsIgnored(String stored) throws IOException {
        host.component(StorageService.class)
                .<String>getStorage("proaudio.devices")
                .put(served().thingUid(), stored);
        assertTrue(connect(Map.of()).channelIds().contains("output-4#gain"));
        assertEquals(List.of(), log.lines());
    }

    @Test
    void anotherModelRebuildsTheChannelsAndKeepsTheUsersLabelsAndLimits() throws IOException {
        connect(Map.of("serialNumber", "any"));
        amp.editChannel("output-1#gain", channel -> channel.withLabel("Stage Left"));
        amp.awaitOnline();
        configureChannel("output-1#gain", Map.of("maxGain", -25));
        PowersoftSimulator smaller = new PowersoftSimulator(SimClock.system(), 2, "777");
        amp.configure(host.serve(smaller, BridgeType.UDP).thingSettings());
        amp.awaitOnline();

        assertFalse(amp.channelIds().contains("output-3#gain"));
        assertEquals("777", amp.thing().getProperties().get("serialNumber"));
        assertEquals("Stage Left", amp.channel("output-1#gain").getLabel());
        amp.command("output-1#gain", decibels(0));
        eventually(() -> assertEquals(-25, smaller.gain("output-1")));
    }

    @Test
    void anUnchangedThingIsNotStoredAgain() throws IOException {
        int updates = connect(Map.of()).updates().size();
        amp.disable();
        amp.enable();
        assertEquals(updates, amp.awaitOnline().updates().size());
    }

    @Test
    void onlyWhatIsLinkedIsPolled() throws IOException {
        connect(Map.of("meterInterval", 50, "refreshInterval", 1)).link("output-1#level");
        eventually(() -> assertTrue(requests(28) >= 3));
        amp.unlink("output-1#level");
        awaitAlarmPolls(1);
        wire().clearArrivals();
        awaitAlarmPolls(2);
        assertEquals(0, requests(28) + requests(27) + requests(14) + requests(1));
    }

    @Test
    void aMeterIsPublishedOnlyWhenItChanges() throws IOException {
        simulator.playTone(0);
        connect(Map.of("meterInterval", 50, "extraChannels", "*#voltage")).link("output-1#voltage");
        amp.awaitState("output-1#voltage", new QuantityType<>("10 V"));
        settle();
        int published = amp.states("output-1#voltage").size();
        wire().clearArrivals();
        eventually(() -> assertTrue(requests(28) >= 5));
        assertEquals(published, amp.states("output-1#voltage").size());
        simulator.playTone(-20);
        amp.awaitState("output-1#voltage", new QuantityType<>("1 V"));
    }

    @Test
    void anAlarmTriggersOnceWhenRaisedAndOnceWhenCleared() throws IOException {
        connect(Map.of("refreshInterval", 1)).link("device#fault", "device#alarms");
        simulator.setFault("fan", true);
        amp.awaitState("device#fault", OnOffType.ON);
        amp.awaitState("device#alarms", new StringType("Fan fault"));
        awaitAlarmPolls(1);
        simulator.setFault("fan", false);
        amp.awaitState("device#fault", OnOffType.OFF);
        eventually(() -> assertEquals(List.of("RAISED Fan fault", "CLEARED Fan fault"), amp.triggers("device#alarm")));
    }

    @Test
    void refreshReadsAtOnce() throws IOException {
        connect(Map.of("refreshInterval", 3600)).link("output-1#gain");
        amp.awaitState("output-1#gain", decibels(-20));
        simulator.setGain("output-1", -7);
        amp.command("output-1#gain", RefreshType.REFRESH);
        amp.awaitState("output-1#gain", decibels(-7));
    }

    private void awaitAlarmPolls(int count) {
        long before = requests(25);
        eventually(() -> assertTrue(requests(25) >= before + count));
    }
}
