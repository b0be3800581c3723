/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.ashlyne.protocol;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.settings.Settings;
import org.openhab.binding.proaudio.sim.ashlyne.AshlyNeModel;
import org.openhab.binding.proaudio.sim.ashlyne.AshlyNeSimulator;
import org.openhab.binding.proaudio.testing.DeviceRig;
import org.openhab.binding.proaudio.testing.RiggedDevice;
import org.openhab.binding.proaudio.testing.RiggedLine;

/** A driver and a simulated unit in virtual time. */
final class AshlyNeRig {
    static final Map<String, Object> UNLOCKED = Map.of("extraChannels", "*", "maxGain", 12, "allowMaintenance", true);

    /** Each start checks its pattern against this table, which is shared only while something holds it. */
    private static final Table LARGEST = Table.largest(TableSettings.of(new Settings(UNLOCKED)));

    final DeviceRig rig = new DeviceRig();
    final AshlyNeSimulator unit;
    final RiggedLine line;
    AshlyNeDriver driver;
    RiggedDevice device;

    AshlyNeRig(AshlyNeModel model) {
        unit = new AshlyNeSimulator(rig.clock(), model);
        line = rig.line(unit, Medium.UDP);
    }

    /** Online, with every parameter and action open. */
    static AshlyNeRig unlocked(AshlyNeModel model) {
        return new AshlyNeRig(model).start(UNLOCKED);
    }

    AshlyNeRig start(Map<String, ?> settings) {
        driver = new AshlyNeDriver(new Settings(settings));
        device = line.attach(driver, settings);
        advance(0.1);
        return this;
    }

    void advance(double seconds) {
        rig.advance(Duration.ofMillis(Math.round(1000 * seconds)));
    }

    boolean has(String id) {
        return device.device().catalog().view(id).isPresent();
    }

    /** Delivers a datagram as if the unit had sent it. */
    void inject(String datagram) {
        line.connection().inject(Hex.bytes(datagram));
        advance(0.002);
    }

    <T> T operate(Function<Operations, CompletableFuture<T>> operation) {
        return device.run(exchange -> operation.apply(driver.operations(exchange)));
    }

    /** The datagrams that start with these bytes. */
    List<String> sent(String start) {
        return line.sent().stream()
                .map(sent -> Hex.of(sent.frame()))
                .filter(frame -> frame.startsWith(start))
                .toList();
    }

    List<String> writes() {
        return sent("AA");
    }

    /** The options of each write, without header and end mark. */
    List<String> written() {
        return writes().stream()
                .map(frame -> frame.substring(3 * 30, frame.length() - 2).strip())
                .toList();
    }

    static String refusal(org.junit.jupiter.api.function.Executable action) {
        return assertThrows(ControlException.class, action).text();
    }
}
