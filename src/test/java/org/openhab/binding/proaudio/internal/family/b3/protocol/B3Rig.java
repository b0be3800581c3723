/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.b3.protocol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.settings.Settings;
import org.openhab.binding.proaudio.sim.Wire;
import org.openhab.binding.proaudio.sim.b3.B3Firmware;
import org.openhab.binding.proaudio.sim.b3.B3Simulator;
import org.openhab.binding.proaudio.sim.b3.B3Variant;
import org.openhab.binding.proaudio.testing.DeviceRig;
import org.openhab.binding.proaudio.testing.RiggedDevice;
import org.openhab.binding.proaudio.testing.RiggedLine;

/** A driver and a simulated unit of 4 + 4 channels on one line, in virtual time. */
final class B3Rig {
    final DeviceRig rig = new DeviceRig();
    final B3Simulator unit;
    final RiggedLine line;
    final B3Driver driver;
    final RiggedDevice dsp;

    B3Rig(Medium medium, Map<String, ?> settings) {
        this(medium, B3Firmware.REV_4, settings);
    }

    B3Rig(Medium medium, B3Firmware firmware, Map<String, ?> settings, B3Variant... variants) {
        unit = new B3Simulator(rig.clock(), firmware, 4, 4);
        Arrays.stream(variants).forEach(unit::follow);
        line = rig.line(unit, medium);
        driver = new B3Driver(new Settings(settings), medium, medium == Medium.SERIAL ? 115_200 : 0);
        dsp = line.attach(driver, settings);
    }

    List<String> sent() {
        return line.sent().stream()
                .map(sent -> HexFormat.of().formatHex(sent.frame()))
                .toList();
    }

    /** The frames that the action causes, reads left out. */
    List<String> commandsOf(Runnable action) {
        line.sent().clear();
        action.run();
        return sent().stream().filter(frame -> !frame.startsWith("b322")).toList();
    }

    String refusal(Runnable action) {
        line.sent().clear();
        String text = assertThrows(ControlException.class, action::run).text();
        assertEquals(List.of(), sent());
        return text;
    }

    Wire wire() {
        return line.connection().wire();
    }

    void inject(String hex) {
        line.connection().inject(HexFormat.of().parseHex(hex));
    }

    String statusText() {
        return dsp.status().details().toString();
    }
}
