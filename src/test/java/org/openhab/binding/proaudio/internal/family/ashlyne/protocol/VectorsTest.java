/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.ashlyne.protocol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.proaudio.internal.family.ashlyne.protocol.Hex.GET;
import static org.openhab.binding.proaudio.internal.family.ashlyne.protocol.Hex.MAC;
import static org.openhab.binding.proaudio.internal.family.ashlyne.protocol.Hex.REPLY;
import static org.openhab.binding.proaudio.internal.family.ashlyne.protocol.Hex.SET;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.Credentials;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.Field;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.OptionId;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.Product;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.WireOption;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.WriteOnlyOptions;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.wire.Frames;
import org.openhab.binding.proaudio.internal.model.Catalog;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.settings.Settings;
import org.openhab.binding.proaudio.sim.ashlyne.AshlyNeModel;

/** Frames from Ashly's document and from other controllers. Those without a parameter are in {@code FramesTest}. */
class VectorsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            output-1#mute | 02 02 00 00
            output-1#mute output-2#mute | 02 02 00 00 02 02 00 01
            device#supply-standby device#standby device#name device#protect-fault | 06 00 0D 00 6E 00 4A 00
            output-1#mute input-1#mute output-1#level output-1#temperature output-1#current output-1#fault | 02 02 00 00 02 02 01 00 41 02 00 00 42 02 00 00 43 02 00 00 46 02 00 00
            output-1#gain | 81 03 00 00 17
            output-1#dsp-level | 88 03 00 00 00
            device#gain-switch device#rear-level-1 logic#block-1-direction | 4B 00 53 00 19 01 00
            """)
    void reads(String ids, String options) {
        Catalog<Field> catalog = new AshlyNeDriver(new Settings(Map.of("inputs", 1, "outputs", 2))).largestCatalog();
        List<WireOption> addresses = Stream.of(ids.split(" "))
                .map(id -> catalog.parameter(id).orElseThrow().address().option())
                .toList();

        assertEquals(GET + options + " FF", Hex.of(Frames.get(MAC, 0, addresses)));
    }

    @Test
    void connectingAsksForInformationPresetNamesAndBothIdsOfTheFifteenBandEq() {
        String reads =
                String.join("\n", AshlyNeRig.unlocked(AshlyNeModel.NE8250).sent(GET));

        assertTrue(Stream.of("71 00 FF", GET + "30 01 01 ", "81 03 00 00 0B", "81 03 00 00 0C")
                .allMatch(reads::contains));
        assertEquals(GET + "71 00 FF", Hex.of(Frames.get(MAC, 0, List.of(WireOption.of(OptionId.DEVICE_INFO)))));
        assertEquals(GET + "30 01 01 FF", Hex.of(Frames.get(MAC, 0, List.of(WireOption.of(OptionId.PRESET_NAME, 1)))));
        assertEquals(
                GET + "81 03 00 00 0B 81 03 00 00 0C FF",
                Hex.of(Frames.get(MAC, 0, List.of(WireOption.of(0x81, 0, 0, 0x0B), WireOption.of(0x81, 0, 0, 0x0C)))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            output-1#mute | ON | 02 03 00 00 01
            device#preset | 1 | 32 02 00 00
            device#standby | ON | 0D 01 01
            output-1#gain | -1 | 81 06 00 00 17 1F F6 00
            group-1#gain | -50 | 10 04 00 00 1E 0C
            output-2#attenuator-gain | -12 | 09 06 00 01 0C 00 00 00
            matrix#in-3-out-2-mute | OFF | 81 0B 00 01 74 00 00 00 00 00 00 00 04
            output-1#hpf-frequency | 0 | 81 06 00 00 0F 07 00 13
            output-1#lpf-frequency | 0 | 81 06 00 00 10 07 4E 21
            input-1#delay | 10 ms | 81 06 01 00 11 00 01 E0
            """)
    void writes(String id, String value, String option) {
        AshlyNeRig bench = AshlyNeRig.unlocked(AshlyNeModel.NE8250);

        bench.device.set(id, value);

        assertEquals(List.of(SET + option + " FF"), bench.writes());
    }

    @Test
    void turningAnInvertedInputOffKeepsItInverted() {
        AshlyNeRig bench = AshlyNeRig.unlocked(AshlyNeModel.NE8250);
        bench.unit.setOption("81 01 00 17", "20 00 01");

        bench.device.set("input-1#gain", "-50.1");

        assertEquals(List.of(SET + "81 06 01 00 17 00 00 01 FF"), bench.writes());
    }

    @Test
    void setsTwoBells() {
        AshlyNeRig bench = AshlyNeRig.unlocked(AshlyNeModel.NE8800);

        Map.of("1-gain", "-3", "1-bandwidth", "1", "2-frequency", "4000", "2-gain", "6")
                .forEach((name, value) -> bench.device.set("output-1#peq-2band-" + name, value));

        assertEquals(
                "81 12 00 00 07 00 00 00 03 E8 1F E2 53 00 00 0F A0 20 3C 40",
                bench.written().get(3));
    }

    @Test
    void recallsWithMutedOutputs() {
        AshlyNeRig bench = new AshlyNeRig(AshlyNeModel.NE8250).start(Map.of("muteOnRecall", true));

        bench.device.set("device#preset", "3");

        assertEquals(List.of(SET + "32 02 02 01 FF"), bench.writes());
    }

    @Test
    void saves() {
        AshlyNeRig bench = AshlyNeRig.unlocked(AshlyNeModel.NE8250);

        bench.operate(unit -> unit.savePreset(1, ""));

        assertEquals(List.of(SET + "31 02 00 00 FF"), bench.writes());
    }

    @Test
    void encodesAStepAndSetsOfMixerSources() {
        Set<Integer> sources = Set.of(1, 3, 7, 16, 22);

        assertEquals(
                SET + "0A 04 00 00 01 01 FF",
                set(WriteOnlyOptions.step(WireOption.of(0x81, 0, 0, 0x17), 1).orElseThrow()));
        assertEquals(
                SET + "81 0B 00 00 74 00 20 80 45 00 00 00 00 FF", set(WriteOnlyOptions.mixerMute(1, sources, true)));
        assertEquals(
                SET + "81 09 00 00 75 00 20 80 45 1F C1 FF",
                set(WriteOnlyOptions.mixerGain(1, sources, Value.of(-6.3))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            02 03 00 00 01 | output-1#mute=ON
            0D 02 01 00 | device#standby=ON device#panel-lock=OFF
            06 01 00 | device#supply-standby=OFF
            81 06 00 00 17 1F FF 00 | output-1#gain=-0.1 output-1#polarity=OFF
            10 04 00 00 1E 70 | group-1#gain=-40 group-1#mute=OFF
            09 06 00 00 FF 00 00 FF | output-1#attenuator-gain=-41 output-1#attenuator-link-offset=-41
            81 09 00 00 13 20 00 00 00 00 03 | matrix#in-1-out-1-gain=0 matrix#in-1-out-1-routed=ON matrix#in-2-out-1-gain=-50.1 matrix#in-2-out-1-mute=ON matrix#in-2-out-1-routed=OFF
            42 04 00 00 01 B3 | output-1#temperature=40
            41 04 00 00 00 14 | output-1#level=-20 output-1#clip=OFF
            88 08 00 00 00 00 3D CC CC CD | output-1#dsp-level=0 output-1#dsp-clip=OFF
            82 0C 00 00 05 00 3F 80 00 00 3F 00 00 00 | output-1#limiter-level=20 output-1#limiter-applied-gain=-6
            82 09 01 00 06 00 01 3C 23 D7 0A | input-1#gate-open=ON input-1#gate-level=-20
            35 02 FF FF 02 03 00 01 00 | output-2#mute=OFF
            """)
    void takesReplies(String options, String values) {
        AshlyNeRig bench = AshlyNeRig.unlocked(AshlyNeModel.NE8250);

        bench.inject(REPLY + options + " FF");

        for (String expected : values.split(" ")) {
            String id = expected.split("=")[0];
            assertEquals(expected, id + "=" + bench.device.value(id));
        }
    }

    @Test
    void takesPresetNamesOfBothLengths() {
        AshlyNeRig bench = new AshlyNeRig(AshlyNeModel.NE8250);
        bench.start(Map.of()).operate(unit -> unit.savePreset(1, "Old"));
        bench.operate(unit -> unit.savePreset(2, "Old"));
        bench.advance(1);

        bench.inject(REPLY + "30 15 01 53 70 65 65 63 68 " + "00 ".repeat(14) + "FF");
        bench.inject(REPLY + "30 16 02 4D 75 73 69 63 " + "00 ".repeat(15) + "01 FF");

        var options =
                bench.device.device().options(bench.device.view("device#preset").parameter());
        assertEquals(
                "1 Speech 2 Music",
                options.stream()
                        .limit(2)
                        .map(option -> option.value() + " " + option.label())
                        .collect(Collectors.joining(" ")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"33 00", "33 01 02"})
    void deviceModifiedReadsEverythingAgain(String option) {
        AshlyNeRig bench = AshlyNeRig.unlocked(AshlyNeModel.NE8250);
        bench.device.watch("output-1#limiter-threshold");
        bench.advance(0.1);
        bench.unit.reboot();
        bench.unit.setOption("81 00 00 05", "00 64");

        bench.inject(REPLY + option + " FF");
        bench.advance(0.1);

        assertEquals(Value.of(0), bench.device.value("output-1#limiter-threshold"));
    }

    @Test
    void aMatrixProcessorIsSizedByItsCardsOnlyWhereTheirFlagsAreOneByte() {
        assertEquals(
                Optional.of(new Product.Size(8, 20)),
                information("71 03 06 30 F1").size());
        assertEquals(Optional.empty(), information("71 04 06 30 01 F1").size());
    }

    @Test
    void describesProducts() {
        Product amplifier = information("71 03 10 12 07");
        Product rackmount = information("71 04 0E 21 10 02");

        assertEquals(
                List.of("NE 8250", "1.2", "DSP 1-4, DSP 5-8"),
                List.of(amplifier.name(8), amplifier.firmware(), amplifier.options()));
        assertEquals(Optional.of(new Product.Size(8, 8)), amplifier.size());
        assertEquals(
                List.of("NE rackmount 8x8", "2.1", "AES inputs"),
                List.of(rackmount.name(0), rackmount.firmware(), rackmount.options()));
    }

    private static Product information(String option) {
        return Product.of(
                ((Frames.Values) Frames.parse(Hex.bytes(REPLY + option + " FF")).orElseThrow())
                        .options()
                        .get(0));
    }

    private static String set(WireOption option) {
        return Hex.of(Frames.set(MAC, Credentials.DEFAULT, 1, List.of(option)));
    }
}
