/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.bose.protocol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.openhab.binding.proaudio.internal.device.DeviceSettings;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.Identity;
import org.openhab.binding.proaudio.internal.model.Fader;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.settings.Settings;
import org.openhab.binding.proaudio.sim.Simulator;
import org.openhab.binding.proaudio.sim.StreamDevice;
import org.openhab.binding.proaudio.testing.DeviceRig;
import org.openhab.binding.proaudio.testing.RiggedDevice;
import org.openhab.binding.proaudio.testing.RiggedLine;

/** Drivers on simulated units, in virtual time. */
final class BoseRig {
    final DeviceRig rig = new DeviceRig();

    /** The one that was attached last. */
    ControlSpaceDriver driver;

    RiggedDevice esp(Object unit, Object... settings) {
        return attach(unit, Medium.TCP, EspDriver::new, Identity.UNKNOWN, settings(settings));
    }

    RiggedDevice amplifier(Object unit, Object... settings) {
        return attach(unit, Medium.TCP, PowerMatchDriver::new, Identity.UNKNOWN, settings(settings));
    }

    RiggedDevice powerShare(Object unit, Object... settings) {
        return attach(unit, Medium.TCP, PowerShareDriver::new, Identity.UNKNOWN, settings(settings));
    }

    /** With the settings that the simulator suggests. */
    RiggedDevice processor(Simulator unit) {
        Map<String, Object> values = settings();
        values.putAll(unit.thing().settings());
        return attach(unit, Medium.TCP, EspDriver::new, Identity.UNKNOWN, values);
    }

    RiggedDevice attach(
            Object unit,
            Medium medium,
            Function<Settings, ControlSpaceDriver> kind,
            Identity stored,
            Map<String, Object> values) {
        driver = kind.apply(new Settings(values));
        Map<String, Object> capped = new HashMap<>(values);
        capped.putIfAbsent("maxGain", highestLevel());
        Settings settings = new Settings(capped);
        return settled(rig.line(unit, medium).attach(driver, DeviceSettings.read(settings, Map.of(), driver), stored));
    }

    /** A cap above every fader would be refused. */
    private double highestLevel() {
        return driver.largestCatalog().parameters().stream()
                .mapToDouble(parameter ->
                        parameter.scale() instanceof Fader fader ? fader.steps().max() : 0)
                .max()
                .orElse(0);
    }

    String raw(RiggedDevice device, String line) {
        return device.run(exchange -> driver.sendCommand(exchange, line));
    }

    static boolean has(RiggedDevice device, String id) {
        return device.device().catalog().view(id).isPresent();
    }

    void seconds(double seconds) {
        rig.advance(Duration.ofMillis(Math.round(seconds * 1000)));
    }

    /** Takes names and values in turn. */
    static Map<String, Object> settings(Object... pairs) {
        Map<String, Object> values = new HashMap<>(Map.of("extraChannels", "*"));
        for (int index = 0; index < pairs.length; index += 2) {
            values.put((String) pairs[index], pairs[index + 1]);
        }
        return values;
    }

    /** The lines that were sent and start so, each checked for its CR and given without it. */
    static List<String> sent(RiggedDevice device, String start) {
        List<String> frames =
                device.line().sent().stream().map(RiggedLine.Sent::text).toList();
        frames.forEach(frame -> assertEquals(frame.length() - 1, frame.indexOf('\r'), frame));
        return frames.stream()
                .map(String::strip)
                .filter(line -> line.startsWith(start))
                .toList();
    }

    static void inject(RiggedDevice device, String text) {
        device.line().connection().inject(text.getBytes(StandardCharsets.UTF_8));
    }

    static String refusal(Runnable command) {
        return assertThrows(ControlException.class, command::run).text();
    }

    static void assertMentions(String part, Object whole) {
        assertTrue(whole.toString().contains(part), () -> "'" + part + "' is not in: " + whole);
    }

    /** A unit that gives these replies, and is silent otherwise. */
    static StreamDevice scripted(Map<String, String> replies) {
        return peer -> bytes -> {
            String reply = replies.get(new String(bytes, StandardCharsets.UTF_8).strip());
            if (reply != null) {
                peer.send(reply.getBytes(StandardCharsets.UTF_8));
            }
        };
    }

    private RiggedDevice settled(RiggedDevice device) {
        seconds(1.5);
        return device;
    }
}
