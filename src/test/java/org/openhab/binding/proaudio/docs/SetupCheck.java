/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.docs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openhab.binding.proaudio.internal.action.ProAudioActions;
import org.openhab.binding.proaudio.internal.channel.ChannelTypes;
import org.openhab.binding.proaudio.internal.device.DeviceSettings;
import org.openhab.binding.proaudio.internal.driver.Driver;
import org.openhab.binding.proaudio.internal.model.Catalog;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.View;
import org.openhab.binding.proaudio.internal.settings.Settings;
import org.openhab.binding.proaudio.internal.zone.ZoneActions;
import org.openhab.binding.proaudio.internal.zone.stored.Entry;
import org.openhab.binding.proaudio.internal.zone.stored.ZoneSettings;
import org.openhab.core.automation.annotation.RuleAction;

/** Fails at the first thing type, setting, channel, item or action of an example that does not exist. */
final class SetupCheck {
    private static final Pattern CALL =
            Pattern.compile("\\bamp\\.(\\w+)\\(((?:[^()]|\\((?:[^()]|\\([^()]*\\))*\\))*)\\)");

    private record Device(Catalog<?> catalog, DeviceSettings settings) {}

    private final Setup setup;
    private final Map<String, Device> devices = new HashMap<>();
    private final Set<String> zones = new HashSet<>();

    /** {@code catalogs} gives the parameters of a thing type's driver. */
    SetupCheck(Setup setup, BiFunction<String, Driver<?>, Catalog<?>> catalogs) {
        this.setup = setup;
        setup.things().values().forEach(thing -> checkThing(thing, catalogs));
        setup.items().forEach(this::checkItem);
    }

    /** Item names are capitalized, and follow one of these words. */
    void checkItemNames(String text) {
        List<String> names = Stream.of(
                        "(?:\\bitem=|\\bItem |visibility=\\[|context: item, default: )([A-Z]\\w*)",
                        "\\b([A-Z]\\w*)\\.(?:postUpdate|sendCommand|state)\\b")
                .flatMap(regex -> ProjectFiles.matches(regex, text).stream())
                .toList();
        names.forEach(name -> assertTrue(setup.items().containsKey(name), "no item " + name));
    }

    /** Rules call the shared actions on a value named {@code amp}. */
    void checkRules(String text) {
        checkItemNames(text);
        for (String rule : text.split("(?m)^rule ")) {
            ProjectFiles.matches("Thing \"(.*?)\"", rule).forEach(this::device);
            for (String channel : ProjectFiles.matches("Channel \"(.*?)\"", rule)) {
                assertEquals(ChannelTypes.ALARM_TRIGGER, idOf(channel), "no trigger " + channel);
                view(thingOf(channel), Parameter.ALARMS);
            }
            CALL.matcher(rule).results().forEach(call -> {
                List<String> things = ProjectFiles.matches("getActions\\(\"proaudio\", \"(.*?)\"", rule);
                assertEquals(1, things.size(), "no shared actions in the rule " + rule);
                checkCall(things.get(0), call.group(1), call.group(2));
            });
        }
    }

    private void checkThing(Setup.Thing thing, BiFunction<String, Driver<?>, Catalog<?>> catalogs) {
        Xml type = Xml.thingType(thing.type()).orElseThrow(() -> new AssertionError("no thing type " + thing.type()));
        thing.settings()
                .keySet()
                .forEach(name -> assertTrue(type.parameter(name).isPresent(), "no setting " + name));
        for (Xml parameter : type.parameters()) {
            String name = parameter.attribute("name");
            assertTrue(
                    thing.settings().containsKey(name)
                            || parameter.attribute("required").isEmpty(),
                    "needs " + name);
        }
        if (thing.type().equals("zone")) {
            checkZone(thing);
        }
        if (type.bridges().isEmpty()) {
            return;
        }
        Setup.Thing bridge = setup.things().get(thing.bridge());
        assertTrue(bridge != null && type.bridges().contains(bridge.type()), "wrong bridge for " + thing.uid());
        Map<String, Object> values = Setup.values(thing.settings());
        Driver<?> driver = Drivers.of(thing.type(), values);
        Map<String, Settings> limits = new HashMap<>();
        thing.channels().forEach((id, channel) -> limits.put(id, new Settings(Setup.values(channel.settings()))));
        DeviceSettings settings = DeviceSettings.read(new Settings(values), limits, driver);
        devices.put(thing.uid(), new Device(catalogs.apply(thing.type(), driver), settings));
        thing.channels().forEach((id, channel) -> {
            assertEquals(ChannelTypes.of(view(thing.uid(), id)), channel.type(), "the channel type of " + id);
            channel.settings()
                    .keySet()
                    .forEach(name -> assertTrue(name.matches("m(in|ax)Gain|names"), "no setting " + name));
        });
    }

    private void checkZone(Setup.Thing zone) {
        for (Entry member :
                ZoneSettings.read(new Settings(Setup.values(zone.settings()))).members()) {
            List<String> named = (member.isWholeThing() ? setup.things() : devices)
                    .keySet().stream()
                            .filter(uid -> uid.endsWith(":" + member.thing()))
                            .toList();
            assertEquals(1, named.size(), "no thing " + member.thing());
            if (!member.isWholeThing()) {
                view(named.get(0), member.place() + "#gain");
            }
        }
        zones.add(zone.uid());
    }

    private static String zoneChannelType(String id) {
        if (id.equals("joined")) {
            // The handler adds it to a zone of zones.
            return id;
        }
        return Xml.thingType("zone").orElseThrow().all("channels").get(0).all("channel").stream()
                .filter(channel -> channel.id().equals(id))
                .map(channel -> channel.attribute("typeId"))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no channel " + id + " on a zone"));
    }

    private String channelType(String thing, String id) {
        if (zones.contains(thing)) {
            return zoneChannelType(id);
        }
        View view = view(thing, id);
        assertTrue(device(thing).settings().isChannel(view), "extraChannels lacks " + id);
        return ChannelTypes.of(view);
    }

    private void checkItem(String name, Setup.Item item) {
        if (item.channel().isEmpty()) {
            return;
        }
        String channelType = channelType(thingOf(item.channel()), idOf(item.channel()));
        Xml itemType = Xml.declared("channel-type").stream()
                .filter(type -> type.id().equals(channelType))
                .findFirst()
                .orElseThrow()
                .all("item-type")
                .get(0);
        assertEquals(itemType.text(), item.type(), "the type of " + name);
        assertNotEquals("dB", item.unit(), "the unit of " + name);
    }

    private void checkCall(String thing, String action, String arguments) {
        int count = arguments.isEmpty() ? 0 : arguments.split(",").length;
        assertTrue(
                Stream.of((zones.contains(thing) ? ZoneActions.class : ProAudioActions.class).getMethods())
                        .anyMatch(method -> method.isAnnotationPresent(RuleAction.class)
                                && method.getName().equals(action)
                                && method.getParameterCount() == count),
                "no action " + action + " with " + count + " inputs");
        if (zones.contains(thing)) {
            ProjectFiles.matches("^\"(.*?)\",?", arguments).forEach(SetupCheck::zoneChannelType);
        } else {
            device(thing);
            ProjectFiles.matches("^\"(.*?#.*?)\"", arguments).forEach(id -> view(thing, id));
        }
    }

    private View view(String thing, String id) {
        return device(thing)
                .catalog()
                .view(id)
                .filter(view -> view.id().equals(id))
                .orElseThrow(() -> new AssertionError("no channel " + id + " on " + thing));
    }

    private Device device(String thing) {
        Device device = devices.get(thing);
        assertNotNull(device, "no thing " + thing);
        return device;
    }

    private static String thingOf(String channel) {
        return channel.substring(0, channel.lastIndexOf(':'));
    }

    private static String idOf(String channel) {
        return channel.substring(channel.lastIndexOf(':') + 1);
    }
}
