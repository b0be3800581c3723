/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.b3.protocol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.proaudio.internal.driver.Job;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.model.ValueException;

class B3CommandsTest {
    private final B3Rig bench = new B3Rig(Medium.UDP, Map.of("maxGain", -6, "allowMaintenance", true));
    private final B3Commands commands = bench.driver.commands();

    @Test
    void subscribesAndUnsubscribes() {
        assertEquals(
                "acknowledged", bench.dsp.run(exchange -> commands.subscribe(exchange, 3, " OUT1", "DSP-88D-0e8ae ")));
        assertEquals(Map.of(3, "OUT1@DSP-88D-0e8ae"), bench.unit.ports().subscriptions());
        bench.dsp.run(exchange -> commands.unsubscribe(exchange, 3));
        assertEquals(Map.of(), bench.unit.ports().subscriptions());
    }

    @Test
    void hasOneOffEffects() {
        byte[] data = {0x48, 0x0d};
        List<Job<String>> jobs = List.of(
                exchange -> commands.sendRs232(exchange, data),
                exchange -> commands.sendRs485(exchange, data),
                exchange -> commands.forwardUdp(exchange, "127.0.0.1", 40_000, data),
                exchange -> commands.clearFeedback(exchange, 8),
                commands::saveTracking,
                commands::resetPreset,
                exchange -> commands.setDebug(exchange, false));
        jobs.forEach(job -> assertEquals("acknowledged", bench.dsp.run(job)));

        assertEquals(
                List.of(
                        "rs232 480d",
                        "rs485 480d",
                        "udp 127.0.0.1:40000 480d",
                        "feedback-cleared 8",
                        "tracking-saved",
                        "preset-reset",
                        "debug off"),
                bench.unit.ports().events());
    }

    @Test
    void turnsRs485ToReceive() {
        assertEquals(
                List.of("b37408010700000001000000"),
                bench.commandsOf(() -> bench.dsp.run(exchange -> commands.setRs485Direction(exchange, false))));
    }

    @Test
    void sendsOnceWhenTheEchoIsLost() {
        bench.wire().loseNextReplies(1);

        assertEquals("sent", bench.dsp.run(exchange -> commands.sendRs232(exchange, new byte[] {1})));
        assertEquals(List.of("rs232 01"), bench.unit.ports().events());
    }

    @Test
    void reachesAnUnpublishedModule() {
        assertEquals(
                List.of("b32100000701020060f00000"),
                bench.commandsOf(() -> bench.dsp.run(exchange -> commands.writeRaw(exchange, 263, 2, -4000, 0))));
        assertEquals("-4000 0", bench.dsp.run(exchange -> commands.readRaw(exchange, 263, 2, 0)));
        assertEquals("2 252", bench.dsp.run(exchange -> commands.readRaw(exchange, 97, 3, 2)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "input | 2 | 6 | 2 | 1 | b3210a010201050201000100010001000100",
                "Output | 1 | 2 | 1 | -36, 12 | b321040101000101f0f1a8fd",
                "output | 1 | 2 | 1 | -4,9 | b321040101000101a8fda8fd",
                "tracking | 1 | 1 | 16 | 1 | b3210201060000100100"
            })
    void writesABlockWithinTheCap(String section, int first, int last, int parameter, String values, String frame) {
        BlockWrite block = new BlockWrite(section, first, last, parameter, values);
        assertEquals(List.of(frame), bench.commandsOf(() -> write(block)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "output | 1 | 2 | 6 | 200 | A gain step could pass maxGain",
                "input | 1 | 2 | 10 | 200 | A gain step could pass maxGain",
                "output | 8 | 9 | 1 | -20 | The unit has no channel 9",
                "output | 1 | 3 | 1 | -20 -20 | one for each of the 3 channels",
                "output | 2 | 1 | 1 | -20 | The last channel must be 2 to 32",
                "output | 1 | 1 | 257 | 1200 | The parameter must be 1 to 255",
                "output | 1 | 1 | 8 | 0 | read-only",
                "agc | 1 | 1 | 4 | 21 | 1 to 20",
                "mixer | 1 | 1 | 1 | 1 | not one of output"
            })
    void refusesABadBlock(String section, int first, int last, int parameter, String values, String reason) {
        String text = bench.refusal(() -> write(new BlockWrite(section, first, last, parameter, values)));
        assertTrue(text.contains(reason), text);
    }

    @Test
    void refusesOtherBadInput() {
        Map<String, Job<String>> jobs = Map.of(
                "holds the faders",
                exchange -> commands.writeRaw(exchange, 295, 1, 0, 1200),
                "module must be 1 to 299",
                exchange -> commands.writeRaw(exchange, 65_536 + 295, 1, 0, 1200),
                "-32768 to 32767",
                exchange -> commands.writeRaw(exchange, 263, 1, 40_000, 0),
                "Dante channel must be 1 to 4",
                exchange -> commands.unsubscribe(exchange, 5),
                "no input 9",
                exchange -> commands.clearFeedback(exchange, 9),
                "not an IPv4 address",
                exchange -> commands.forwardUdp(exchange, "localhost", 1, new byte[1]),
                "0 to 255, not 256",
                exchange -> commands.forwardUdp(exchange, "127.0.0.256", 1, new byte[1]),
                "1 to 124, not 0",
                exchange -> commands.sendRs485(exchange, new byte[0]));
        jobs.forEach((reason, job) ->
                assertTrue(bench.refusal(() -> bench.dsp.run(job)).contains(reason), reason));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "81 01 FF | true | 8101ff",
                "0x81,0x0d | true | 810d",
                "A\\r\\n | false | 410d0a",
                "\\\\r | false | 5c72"
            })
    void readsAPayload(String data, boolean hex, String bytes) {
        assertEquals(bytes, HexFormat.of().formatHex(Payload.of(data, hex)));
    }

    @ParameterizedTest
    @CsvSource({"1 2, true", "zz, true", "Bühne, false"})
    void refusesAnUnclearPayload(String data, boolean hex) {
        assertThrows(ValueException.class, () -> Payload.of(data, hex));
    }

    private void write(BlockWrite block) {
        bench.dsp.run(exchange -> commands.writeBlock(exchange, block));
    }
}
