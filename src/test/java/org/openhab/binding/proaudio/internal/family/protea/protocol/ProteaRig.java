/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.protea.protocol;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.function.Executable;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.settings.Settings;
import org.openhab.binding.proaudio.sim.Faults;
import org.openhab.binding.proaudio.sim.protea.Dialect;
import org.openhab.binding.proaudio.sim.protea.ProteaSimulator;
import org.openhab.binding.proaudio.testing.DeviceRig;
import org.openhab.binding.proaudio.testing.RiggedDevice;
import org.openhab.binding.proaudio.testing.RiggedLine;

/** A simulated loop with the MIDI channels 1, 2, 11 and 16 on a line of 9600 bit/s, in virtual time. */
final class ProteaRig {
    /** An inquiry of 9 bytes and its reply of 87. */
    static final Duration REPLY_TIME = Duration.ofMillis(100);

    static final Faults SLOW = Faults.NONE.delaying(REPLY_TIME, REPLY_TIME);
    static final Map<String, Object> UNLOCKED =
            Map.of("midiChannels", "1,2,11,16", "allowMaintenance", true, "maxGain", 6);

    final DeviceRig rig = new DeviceRig();
    final ProteaSimulator unit;
    final RiggedLine line;
    ProteaDriver driver;

    ProteaRig() {
        this(Dialect.EXPECTED);
    }

    ProteaRig(Dialect dialect) {
        unit = new ProteaSimulator(List.of(1, 2, 11, 16), dialect);
        line = rig.line(unit, Medium.SERIAL);
        setFaults(SLOW);
    }

    RiggedDevice attach(Map<String, ?> settings) {
        driver = new ProteaDriver(new Settings(settings), 9600);
        RiggedDevice device = line.attach(driver, settings);
        line.sent().clear();
        return device;
    }

    void setFaults(Faults faults) {
        line.connection().wire().setFaults(faults);
    }

    List<String> frames() {
        return line.sent().stream().map(sent -> Samples.hex(sent.frame())).toList();
    }

    /** All frames but inquiries. */
    List<String> writes() {
        return frames().stream()
                .filter(frame -> !frame.startsWith("F0 00 01 2A 02 00"))
                .toList();
    }

    static String refusal(Executable command) {
        return assertThrows(ControlException.class, command).text();
    }
}
