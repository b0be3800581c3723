/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.b3.protocol.wire;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.openhab.binding.proaudio.internal.family.b3.protocol.wire.Frames.Form;

/**
 * The bytes are the vendor's examples, repaired as docs/reference/b3-dsp-protocol.md says, and WorkPro-Integra's
 * captures.
 */
class FramesTest {
    private static final String GREETING = "48656c6c6fa3ac4453502e00";
    private static final Address.Slot LEVEL_OF_INPUT_2 = new Address.Slot(Section.INPUT, 12, 1);

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "v1-expander-threshold, 1, 2, -1, -4000, b32100000100020060f00000",
        "v1-comp-threshold, 33, 2, -1, -4000, b32100002100020060f00000",
        "v1-delay, 233, 2, -1, 500, b3210000e9000200f4010000",
        "v1-gain-step, 299, 10, 0, 200, b32100002b010a000000c800",
        "v1-gain, 299, 1, 0, -3600, b32100002b0101000000f0f1",
        "v1-eq-freq, 97, 3, 2, 450, b3210000610003000200c201",
        "v1-automix-mute, 161, 6, 4, 1, b3210000a100060004000100",
        "v1-matrix, 166, 1, 0x0302, 1, b3210000a600010002030100",
        "v1-out-gain-min, 295, 1, 0, -7200, b3210000270101000000e0e3",
        "v1-out-gain-max, 295, 1, 0, 1200, b3210000270101000000b004",
        "v1-eq-gain, 97, 4, 0, 600, b32100006100040000005802",
        "v1-eq-q, 97, 5, 0, 400, b32100006100050000009001",
        "v1-eq-bypass, 97, 1, -1, 1, b32100006100010001000000",
        "v1-out-eq-gain, 199, 4, 0, -300, b3210000c70004000000d4fe",
        "v1-comp-ratio, 33, 3, -1, 150, b32100002100030096000000",
        "v1-comp-attack, 33, 4, -1, 15, b3210000210004000f000000",
        "v1-comp-release, 33, 5, -1, 1500, b321000021000500dc050000",
        "v1-hpf-freq, 167, 4, -1, 80, b3210000a700040050000000",
        "v1-hpf-slope, 167, 3, -1, 18, b3210000a700030012000000",
        "v1-lpf-freq, 167, 20, -1, 300, b3210000a70014002c010000",
        "v1-matrix-1-2, 166, 1, 0x0100, 1, b3210000a600010000010100"
    })
    void writesOneValue(String name, int module, int parameter, int index, int value, String hex) {
        assertEquals(hex, hex(Frames.write(new Address.Module(module, parameter, index), value)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource
    void buildsOtherFrames(String name, byte[] frame, String hex) {
        assertEquals(hex, hex(frame));
    }

    static Stream<Arguments> buildsOtherFrames() {
        byte[] greeting = HexFormat.of().parseHex(GREETING);
        byte[] target = HexFormat.of().parseHex("c0a801a5");
        return Stream.of(
                arguments("v1-scene", Frames.recall(9), "b31300000900000000000000"),
                arguments("v1-read-gain", Frames.read(new Address.Module(299, 1, 0)), "b32200002b01010000000000"),
                arguments(
                        "v1-read-matrix", Frames.read(new Address.Module(166, 1, 0x0302)), "b3220000a600010002030000"),
                arguments(
                        "v2-mute",
                        Frames.writeBlock(new Address.Slot(Section.INPUT, 2, 1), List.of(1, 1, 1, 1, 1), Form.PRINTED),
                        "b3210a010201050201000100010001000100"),
                arguments(
                        "v2-level-read",
                        Frames.readBlock(LEVEL_OF_INPUT_2, 5, Form.PRINTED),
                        "b3220a010201050c00000000000000000000"),
                arguments(
                        "v2-level-read-alt",
                        Frames.readBlock(LEVEL_OF_INPUT_2, 5, Form.MANUAL),
                        "b3220e010201050c00000000000000000000"),
                arguments(
                        "v2-dante",
                        Frames.subscribe(3, "OUT1", "DSP-88D-0e8ae"),
                        "b36e2401030100004f5554310000000000000000000000004453502d3838442d3065386165000000"),
                arguments("unsubscribe", Frames.unsubscribe(3), "b36e240103020000" + "00".repeat(32)),
                arguments("v2-gpio-write", Frames.writeGpio(0, 7, 0xff, Form.PRINTED), "b374080101000000010007ff"),
                arguments("v2-gpio-read", Frames.readGpio(Form.PRINTED), "b37408010100000000000700"),
                arguments("v2-rs232-counted", Frames.sendRs232(greeting), "b3741001020c0000" + GREETING),
                arguments("RS-485 with its count", Frames.sendRs485(greeting), "b3741001030c0000" + GREETING),
                arguments("v2-replies-on", Frames.enableReplies(Form.PRINTED), "b37408010400000001000000"),
                arguments("v2-replies-on-alt", Frames.enableReplies(Form.MANUAL), "b37408010401000001000000"),
                arguments(
                        "v2-info",
                        Frames.info(Form.PRINTED),
                        "b3741401050000000000000000000000000000000000000000000000"),
                arguments("v2-reset-preset", Frames.resetPreset(), "b374040106000000"),
                arguments("v2-rs485-direction", Frames.rs485Direction(true), "b37408010700000000000000"),
                arguments(
                        "v2-udp-forward",
                        Frames.forwardUdp(target, 3001, greeting),
                        "b374180108000000c0a801a5b90b0c00" + GREETING),
                arguments("v2-debug-on", Frames.debug(true), "b37408010900000001000000"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource
    void refusesWhatDoesNotFit(String message, Executable build) {
        assertEquals(
                message, assertThrows(IllegalArgumentException.class, build).getMessage());
    }

    static Stream<Arguments> refusesWhatDoesNotFit() {
        Address.Module gain = new Address.Module(295, 1, 0);
        return Stream.of(
                refusal("The value must be -32768 to 32767, not -65000", () -> Frames.write(gain, -65_000)),
                refusal("The value must be -32768 to 32767, not 32768", () -> Frames.write(gain, 32_768)),
                refusal("The scene must be 0 to 15, not 16", () -> Frames.recall(16)),
                refusal("The number of bytes must be 1 to 124, not 125", () -> Frames.sendRs232(new byte[125])),
                refusal("The Dante channel must be 1 to 255, not 256", () -> Frames.unsubscribe(256)),
                refusal(
                        "The source device must be 1 to 16 ASCII characters, not 'a-name-of-17-long'",
                        () -> Frames.subscribe(1, "01", "a-name-of-17-long")),
                refusal(
                        "The source channel must be 1 to 16 ASCII characters, not 'Bühne'",
                        () -> Frames.subscribe(1, "Bühne", "desk")));
    }

    private static Arguments refusal(String message, Executable build) {
        return arguments(message, build);
    }

    private static String hex(byte[] frame) {
        return HexFormat.of().formatHex(frame);
    }
}
