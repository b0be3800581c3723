/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.demo;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.demo.host.ThingManager;
import org.openhab.binding.proaudio.sim.Rack;
import org.openhab.binding.proaudio.sim.ServedDevice;
import org.openhab.binding.proaudio.sim.controlspace.ControlSpaceSimulator;
import org.openhab.core.config.core.Configuration;
import org.openhab.core.thing.Channel;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingUID;
import org.openhab.core.thing.binding.builder.ChannelBuilder;
import org.openhab.core.thing.binding.builder.ThingBuilder;

/** Makes a building of the simulators: a divided hall and three rooms, with levels, labels, sources and equalizers. */
@NonNullByDefault
final class Venue {
    private static final List<Double> MIX = List.of(-6.0, -6.0, -14.0, -10.0, -3.0, -3.0, -24.0, -17.0);
    private static final String BAR_SOURCE = "bar#source";

    private record Speaker(String device, String strip, double offset, String label) {}

    private record Room(String id, String label, double level, Map<String, ?> settings, Speaker... speakers) {}

    /** No level is the -20 dB that the prompt suggests trying. */
    private static final List<Room> ROOMS = List.of(
            new Room(
                    "hall-front",
                    "Hall front",
                    -12,
                    Map.of(),
                    new Speaker("powersoft", "output-1", 0, "Hall left"),
                    new Speaker("powersoft", "output-2", 0, "Hall right"),
                    new Speaker("bose-powermatch", "output-3", -6, "Hall sub")),
            new Room(
                    "hall-back",
                    "Hall back",
                    -22,
                    Map.of(
                            "sources",
                            List.of(
                                    "Stage=powersoft-mezzo/input-1+input-2",
                                    "Streamer=powersoft-mezzo/input-3",
                                    "Chime=powersoft-mezzo/input-4"),
                            "announceSource",
                            "Chime",
                            "announceGain",
                            "-15"),
                    new Speaker("powersoft-mezzo", "output-1", 0, "Hall back left"),
                    new Speaker("powersoft-mezzo", "output-2", 0, "Hall back right")),
            new Room(
                    "foyer",
                    "Foyer",
                    -27,
                    Map.of(),
                    new Speaker("bose-powermatch", "output-1", 0, "Foyer"),
                    new Speaker("bose-powermatch", "output-2", -3, "Cloakroom")),
            new Room(
                    "bar",
                    "Bar",
                    -18,
                    Map.of("source", "bose-esp/" + BAR_SOURCE),
                    new Speaker("bose-esp", "bar-patio", 0, "Bar"),
                    new Speaker("ashly-ne", "output-1", -4, "Bar sub")),
            new Room("terrace", "Terrace", -33, Map.of(), new Speaker("ashly-ne", "output-2", 0, "Terrace")));

    private final Rack rack;

    Venue(Rack rack) {
        this.rack = rack;
    }

    /** Works the front panels, so call it before the binding connects. */
    void tune() {
        for (ServedDevice device : rack.devices()) {
            List<String> strips = device.simulator().strips();
            for (int index = 0; index < strips.size(); index++) {
                device.simulator().setGain(strips.get(index), MIX.get(index % MIX.size()));
            }
        }
        for (Room room : ROOMS) {
            for (Speaker speaker : room.speakers()) {
                rack.device(speaker.device()).simulator().setGain(speaker.strip(), room.level() + speaker.offset());
            }
        }
        for (int output = 1; output <= 8; output++) {
            setModule("bose-powermatch", "Band Pass " + output, output == 3 ? "1>2=30 1>4=120" : "1>2=60 1>9=O");
        }
        setModule("bose-powermatch", "SpeakerPEQ 1", "1>1=250 1>3=-6 2>1=3000 2>3=4");
        setModule("bose-powermatch", "SpeakerPEQ 2", "1>1=6000 1>3=5 1>5=HS");
        setModule("bose-esp", "Room EQ", "1>1=160 1>3=-7 2>1=2500 2>3=3");
    }

    /** Edits the channels of the device things as a user would, which restarts those things. */
    void label(ThingManager things) {
        for (ServedDevice device : rack.devices()) {
            Thing thing = things.get(new ThingUID(device.thingUid()));
            List<Channel> channels = thing.getChannels().stream()
                    .map(channel -> labelled(device.thingType(), channel))
                    .toList();
            if (!channels.equals(thing.getChannels())) {
                things.update(ThingBuilder.create(thing).withChannels(channels).build());
            }
        }
    }

    List<ThingUID> addZones(ThingManager things) {
        List<ThingUID> zones = new ArrayList<>();
        for (Room room : ROOMS) {
            Map<String, Object> settings = new HashMap<>(room.settings());
            settings.put(
                    "members",
                    Stream.of(room.speakers())
                            .map(speaker -> speaker.device() + "/" + speaker.strip() + "=" + speaker.offset())
                            .toList());
            zones.add(addZone(things, room.id(), room.label(), settings));
        }
        zones.add(addZone(things, "hall", "Hall", Map.of("members", List.of("hall-front", "hall-back"))));
        zones.add(
                addZone(things, "building", "Building", Map.of("members", List.of("hall", "foyer", "bar", "terrace"))));
        return zones;
    }

    private static ThingUID addZone(ThingManager things, String id, String label, Map<String, ?> settings) {
        ThingUID uid = new ThingUID("proaudio:zone:" + id);
        things.addLabelled(uid, label, settings);
        return uid;
    }

    private static Channel labelled(String device, Channel channel) {
        String id = channel.getUID().getId();
        if (device.equals("bose-esp") && id.equals(BAR_SOURCE)) {
            return ChannelBuilder.create(channel)
                    .withConfiguration(
                            new Configuration(Map.of("names", List.of("1=Playlist", "2=Radio", "3=TV", "4=Stage"))))
                    .build();
        }
        return ROOMS.stream()
                .flatMap(room -> Stream.of(room.speakers()))
                .filter(speaker -> speaker.device().equals(device) && id.equals(speaker.strip() + "#volume"))
                .findFirst()
                .map(speaker -> ChannelBuilder.create(channel)
                        .withLabel(speaker.label() + " Volume")
                        .build())
                .orElseGet(() -> channel);
    }

    private void setModule(String device, String module, String values) {
        for (String setting : values.split(" ")) {
            String[] indicesAndValue = setting.split("=");
            ((ControlSpaceSimulator) rack.device(device).simulator())
                    .setModuleValue(module, indicesAndValue[0], indicesAndValue[1]);
        }
    }
}
