/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.docs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.proaudio.testing.Eventually.eventually;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openhab.binding.proaudio.internal.ProAudioHandlerFactory;
import org.openhab.binding.proaudio.internal.handler.DeviceHandler;
import org.openhab.binding.proaudio.internal.model.Catalog;
import org.openhab.binding.proaudio.internal.model.Choice;
import org.openhab.binding.proaudio.internal.model.Fader;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.Text;
import org.openhab.binding.proaudio.internal.model.Toggle;
import org.openhab.binding.proaudio.internal.model.View;
import org.openhab.binding.proaudio.internal.zone.ZoneDescriptions;
import org.openhab.binding.proaudio.sim.BridgeType;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.Simulator;
import org.openhab.binding.proaudio.sim.Simulators;
import org.openhab.binding.proaudio.sim.controlspace.EspSimulator;
import org.openhab.binding.proaudio.testing.TestHost;
import org.openhab.binding.proaudio.testing.TestThing;
import org.openhab.core.thing.Channel;
import org.openhab.core.types.StateDescription;

/** What Main UI makes of every thing type after "Add Equipment to Model". */
class MainUiIT {
    private static final String BASIC = ".*#(gain|volume|mute|(.+-)?source)|device#(power|preset|fault|alarms)";
    private static final Set<String> ADVANCED_TYPES = Xml.declared("channel-type").stream()
            .filter(type -> type.attribute("advanced").equals("true"))
            .map(Xml::id)
            .collect(Collectors.toSet());

    @RegisterExtension
    final TestHost host = new TestHost(ProAudioHandlerFactory.class);

    static Stream<Named<Simulator>> simulators() {
        return Simulators.createAll(SimClock.system()).stream()
                .map(simulator -> Named.of(simulator.thing().type(), simulator));
    }

    @ParameterizedTest
    @MethodSource("simulators")
    void everyChannelHasItsControlAndPlace(Simulator simulator) throws IOException {
        List<BridgeType> bridges = simulator.thing().bridges();
        BridgeType bridge = bridges.get(0) == BridgeType.SERIAL ? BridgeType.TCP : bridges.get(0);
        TestThing thing = host.add(host.serve(simulator, bridge), Map.of("extraChannels", "*"))
                .awaitOnline();
        Catalog<?> catalog = ((DeviceHandler<?>) thing.thing().getHandler())
                .device()
                .orElseThrow()
                .catalog();

        for (View view : catalog.views()) {
            String control = controlOf(thing.channel(view.id()), thing.description(view.id()));
            assertTrue(control.matches(controlsFor(view)), () -> view.id() + " is a " + control);
            assertFalse(view.label().matches("(?i).*\\b([a-z]+) \\1\\b.*"), view.label());
        }
        assertEquals(
                thing.channelIds().stream()
                        .filter(id -> id.matches(BASIC)
                                && catalog.view(id).orElseThrow().parameter().role() != Role.OTHER)
                        .toList(),
                thing.channelIds().stream()
                        .filter(id -> !ADVANCED_TYPES.contains(
                                thing.channel(id).getChannelTypeUID().getId()))
                        .toList());
        String places = thing.channelIds().stream()
                .map(id -> id.matches("output-\\d+#.*") ? "o" : id.startsWith("device#") ? "d" : "-")
                .collect(Collectors.joining());
        assertTrue(places.matches("o+-*d+"), places);
        assertEquals(
                List.of("output-1#gain", "output-1#volume", "output-1#mute"),
                thing.channelIds().subList(0, 3));
    }

    @Test
    void everyChannelOfAZoneHasItsControl() throws IOException {
        String esp = host.connect(new EspSimulator(), Map.of()).uid().getAsString();
        TestThing zone = host.add(
                        "proaudio:zone:bar",
                        null,
                        Map.of("members", List.of(esp + "/output-1"), "source", esp + "/bar#source"))
                .awaitOnline();
        ZoneDescriptions descriptions = host.component(ZoneDescriptions.class);

        eventually(() -> Map.of("gain", "slider", "volume", "slider", "source", "picker", "level", "label")
                .forEach((id, control) -> assertEquals(
                        control,
                        controlOf(
                                zone.channel(id),
                                descriptions.getStateDescription(zone.channel(id), null, Locale.ENGLISH)),
                        id)));
    }

    @Test
    void everyTypeHasAnIcon() {
        for (Xml type : Xml.declared("thing-type", "bridge-type", "channel-type")) {
            assertTrue(type.text("category").isPresent(), type.id());
        }
    }

    /** A status text is escaped, which makes it hard to read in the log. Descriptions are shown as HTML unescaped. */
    @Test
    void noTextOfTheBindingLooksLikeMarkup() {
        assertEquals(
                List.of(), ProjectFiles.matches("^([\\w.-]+) = .*(?:<|&\\w)", ProjectFiles.read(DefaultTexts.FILE)));
    }

    private static String controlsFor(View view) {
        Parameter<?> parameter = view.parameter();
        if (!parameter.access().writable() || parameter.scale() instanceof Text) {
            return "label";
        }
        if (parameter.scale() instanceof Choice || parameter.role() == Role.PRESET || parameter.role() == Role.SOURCE) {
            return "picker";
        }
        if (parameter.scale() instanceof Toggle) {
            return "toggle";
        }
        return parameter.scale() instanceof Fader ? "slider" : "slider|number box|picker";
    }

    /** As seen in Main UI 5.2.1. */
    private static String controlOf(Channel channel, StateDescription description) {
        Set<String> tags = channel.getDefaultTags();
        String itemType = channel.getAcceptedItemType();
        boolean isControl = tags.contains("Control") || tags.contains("Setpoint");
        if (description.isReadOnly()) {
            return "label";
        } else if (itemType.equals("Switch") || tags.contains("Switch")) {
            return "toggle";
        } else if (itemType.equals("Dimmer") || isControl && (tags.contains("Level") || tags.contains("SoundVolume"))) {
            return description.getMinimum().compareTo(description.getMaximum()) < 0 ? "slider" : "stuck slider";
        } else if (isControl && itemType.equals("Number")) {
            return "number box";
        }
        return description.getOptions().isEmpty() ? "label" : "picker";
    }
}
