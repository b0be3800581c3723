/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.mezzo.protocol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.settings.Settings;
import org.openhab.binding.proaudio.sim.Wire;
import org.openhab.binding.proaudio.sim.mezzo.MezzoSimulator;
import org.openhab.binding.proaudio.testing.DeviceRig;
import org.openhab.binding.proaudio.testing.PbusEnvelope;
import org.openhab.binding.proaudio.testing.RiggedDevice;
import org.openhab.binding.proaudio.testing.RiggedLine;

/** A driver and a simulated Mezzo, in virtual time. */
abstract class MezzoRig {
    static final HexFormat HEX = HexFormat.ofDelimiter(" ");

    final DeviceRig rig = new DeviceRig();
    MezzoSimulator simulator = new MezzoSimulator(rig.clock());
    MezzoDriver driver;
    RiggedDevice amp;

    void useModel(String id, int outputs) {
        simulator = new MezzoSimulator(rig.clock(), id, outputs, "654321");
    }

    /** With every parameter writable over its whole range. */
    void connect() {
        connect(Map.of("allowMaintenance", true, "maxGain", 15));
    }

    /** Also lets the first readings pass, and forgets their requests. */
    void connect(Map<String, Object> settings) {
        driver = new MezzoDriver(new Settings(settings));
        amp = rig.line(simulator, Medium.UDP).attach(driver, settings);
        pass(1);
        amp.line().sent().clear();
    }

    void pass(int seconds) {
        rig.advance(Duration.ofSeconds(seconds));
    }

    void poke(int address, String bytes) {
        simulator.poke(address, HEX.parseHex(bytes));
    }

    Wire wire() {
        return amp.line().connection().wire();
    }

    /** Each request that starts with a write, as its address and all that follows its size: "4024: 01". */
    List<String> writes() {
        List<String> writes = new ArrayList<>();
        for (RiggedLine.Sent sent : amp.line().sent()) {
            ByteBuffer request =
                    ByteBuffer.wrap(PbusEnvelope.open(sent.frame())).order(ByteOrder.LITTLE_ENDIAN);
            if (request.get(4) != 'R') {
                assertEquals('W', request.get(4));
                assertEquals(request.limit() - 13, request.getInt(9), "a write travels alone and whole");
                writes.add("%X: %s".formatted(request.getInt(5), HEX.formatHex(request.array(), 13, request.limit())));
            }
        }
        return writes;
    }

    String shown(String id) {
        return amp.value(id).toString();
    }

    String read(String id) {
        return amp.get(id).toString();
    }

    String status() {
        return amp.status().details().toString();
    }

    String failureOf(String id, String value) {
        return assertThrows(ControlException.class, () -> amp.set(id, value)).text();
    }
}
