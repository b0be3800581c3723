/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.b3;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.StreamDevice;

/** Holds the simulator to the vendor's examples, those that the binding never sends included. */
class B3SimulatorTest implements SimClock, StreamDevice.Peer {
    private static final String READ_GAIN = "b32200002b01010000000000";

    private final List<String> replies = new ArrayList<>();
    private long now;
    private B3Simulator unit;
    private StreamDevice.Session line;

    @BeforeEach
    void start() {
        use(B3Firmware.REV_4);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "v1-set-summed, b32106002b01020003000100, b32106e02b01020003000100",
        "v2-gpio-read-printed, b37408010100000000000000, b37408e10100000000000001",
        "v2-gpio-read, b37408010100000000000700, b37408e101000000000007ff",
        "v2-info, b3741401050000000000000000000000000000000000000000000000,"
                + " b37414e1050000004453502d3838442d313337306165000008080808",
        "an input it lacks, b32200002b01010010000000, ''",
        "a reply, b32200e02b01010000000000, ''",
        "scene 17, b31300001000000000000000, ''"
    })
    void answers(String name, String request, String reply) {
        unit.ports().applyLevels(0xff);
        assertEquals(reply, ask(request));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "v2-rs232, b37410010200000048656c6c6fa3ac4453502e00, rs232 48656c6c6fa3ac4453502e00",
        "v2-rs485, b37410010300000048656c6c6fa3ac4453502e00, rs485 48656c6c6fa3ac4453502e00",
        "v2-udp-forward, b374180108000000c0a801a5b90b0c0048656c6c6fa3ac4453502e00,"
                + " udp 192.168.1.165:3001 48656c6c6fa3ac4453502e00"
    })
    void passesDataOn(String name, String request, String event) {
        ask("b37408010700000000000000");
        ask(request);
        assertEquals(List.of(event), unit.ports().events());
    }

    @Test
    void obeysInSilenceWithRepliesOff() {
        ask("b37408010400000000000000");
        assertEquals("", ask("b32100002b0101000000f0f1"));
        ask("b37408010400000001000000");
        assertEquals("b32200e02b0101000000f0f1", ask(READ_GAIN));
    }

    @Test
    void stepsAGain() {
        unit.setGain("input-1", -36);
        ask("b32100002b010a000000c800");
        assertEquals(-34, unit.gain("input-1"));
    }

    @Test
    void mutesABlock() {
        ask("b3210a010201050201000100010001000100");
        assertFalse(unit.muted("input-1") || unit.muted("input-7") || unit.muted("output-2"));
        assertTrue(unit.muted("input-2") && unit.muted("input-6"));
    }

    @Test
    void recallsASceneInEitherVersion() {
        ask("b31300000200000000000000");
        assertEquals(3, unit.preset());
        use(B3Firmware.OF_THE_MANUALS);
        ask("b313040109000000");
        assertEquals(10, unit.preset());
    }

    @Test
    void subscribesADanteChannel() {
        ask("b36e2401030100004f5554310000000000000000000000004453502d3838442d3065386165000000");
        assertEquals(Map.of(3, "OUT1@DSP-88D-0e8ae"), unit.ports().subscriptions());
    }

    @Test
    void losesAFrameThatFollowsAtOnce() {
        assertEquals(READ_GAIN.length(), ask(READ_GAIN + READ_GAIN).length());
        assertEquals(1, unit.hastyFrames());
    }

    private void use(B3Firmware firmware) {
        unit = new B3Simulator(this, firmware, 8, 8);
        unit.setRepliesOn(true);
        line = unit.connect(this);
    }

    private String ask(String hex) {
        now += Duration.ofMillis(200).toNanos();
        replies.clear();
        line.received(HexFormat.of().parseHex(hex));
        return String.join("", replies);
    }

    @Override
    public long nanoTime() {
        return now;
    }

    @Override
    public void schedule(Duration delay, Runnable task) {
        throw new AssertionError("A B3 unit sends nothing by itself");
    }

    @Override
    public void send(byte[] frame) {
        replies.add(HexFormat.of().formatHex(frame));
    }

    @Override
    public void close() {
        throw new AssertionError("A serial line cannot hang up");
    }
}
