/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.powersoft.protocol;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.proaudio.internal.model.Alarm;
import org.openhab.binding.proaudio.internal.model.Catalog;
import org.openhab.binding.proaudio.internal.model.Group;
import org.openhab.binding.proaudio.internal.model.Parameter;

/** What the parameter table reads from answers that no simulator made. */
class ParametersTest {
    private static final Catalog<Address> CATALOG = new Parameters(8, 8, true, false).catalog();

    @ParameterizedTest(name = "{0}: {1} is {2}")
    @CsvSource(textBlock = """
            FOUR_CHANNEL_FADERS,      input-1#gain,                -60
            FOUR_CHANNEL_FADERS,      input-2#gain,                -3.5
            FOUR_CHANNEL_FADERS,      input-3#gain,                0
            FOUR_CHANNEL_FADERS,      input-4#gain,                15
            FOUR_CHANNEL_FADERS,      output-1#gain,               1
            FOUR_CHANNEL_FADERS,      output-2#gain,               -12
            FOUR_CHANNEL_FADERS,      output-3#gain,               -0.01
            FOUR_CHANNEL_FADERS,      output-4#gain,               0
            FOUR_CHANNEL_FADERS,      output-5#gain,               UNDEF
            FOUR_CHANNEL_FADERS,      input-1#mute,                ON
            FOUR_CHANNEL_FADERS,      input-3#mute,                OFF
            FOUR_CHANNEL_FADERS,      output-1#mute,               OFF
            FOUR_CHANNEL_FADERS,      output-3#mute,               ON
            STANDBY_ANSWER_STANDBY,   device#standby,              ON
            STANDBY_ANSWER_OPERATIVE, device#standby,              OFF
            READALARMS_ANSWER,        input-2#pilot-level,         1.2
            READALARMS_ANSWER,        input-2#pilot-present,       ON
            READALARMS_ANSWER,        input-2#source,              dante-1-8
            READALARMS_ANSWER,        output-2#pilot-impedance,    7.8
            READALARMS_ANSWER,        output-2#pilot-load-present, ON
            READALARMS_ANSWER,        output-2#impedance,          8.1
            READALARMS_ANSWER,        output-2#load-present,       ON
            READALARMS_ANSWER,        output-2#line-mode,          low-z
            ALLALARMS2_ANSWER_FAULTS, output-1#fault,              OFF
            ALLALARMS2_ANSWER_FAULTS, output-2#fault,              ON
            ALLALARMS2_ANSWER_FAULTS, output-1#relay,              OFF
            ALLALARMS2_ANSWER_FAULTS, output-2#relay,              ON
            SOURCEMETER_ANSWER,       input-1#signal,              ON
            SOURCEMETER_ANSWER,       input-1#clip,                OFF
            SOURCEMETER_ANSWER,       input-1#source-1-signal,     ON
            SOURCEMETER_ANSWER,       input-2#source-1-signal,     OFF
            SOURCEMETER_ANSWER,       input-2#source-2-signal,     ON
            SOURCEMETER_ANSWER,       input-2#source-2-clip,       ON
            SOURCEMETER_ANSWER,       input-2#clip,                ON
            SOURCEMETER_ANSWER,       input-3#signal,              OFF
            OUTPUTMETER_ANSWER,       output-1#voltage,            28.3
            OUTPUTMETER_ANSWER,       output-1#level,              31.3
            OUTPUTMETER_ANSWER,       output-1#headroom,           12.5
            OUTPUTMETER_ANSWER,       output-1#signal,             ON
            OUTPUTMETER_ANSWER,       output-2#signal,             OFF
            OUTPUTMETER_ANSWER,       output-2#level,              -20
            """)
    void decodes(KnownFrames vector, String id, String expected) {
        assertEquals(expected, decode(id, vector.answer()));
    }

    @Test
    void decodesTheCapturedOttocanali() {
        Answer answer = KnownFrames.OTTOCANALI_FADERS.answer();
        assertEquals(30_267, answer.cookie());
        assertEquals(0xDBF3, Frames.crc(answer.data()));
        for (int number = 1; number <= 8; number++) {
            assertEquals("0", decode("input-" + number + "#gain", answer));
            assertEquals("0", decode("output-" + number + "#gain", answer));
            assertEquals("OFF", decode("input-" + number + "#mute", answer));
            assertEquals(number >= 5 ? "ON" : "OFF", decode("output-" + number + "#mute", answer));
        }
    }

    @Test
    void anUnknownStandbyStateIsUndefined() {
        assertEquals("UNDEF", decode("device#standby", new Answer(Command.STANDBY, 0, new byte[] {1, 0, 0, 0})));
    }

    @Test
    void namesAlarms() {
        assertEquals(List.of(), Alarms.active(KnownFrames.ALLALARMS2_ANSWER_CLEAR.answer(), 8));
        assertEquals(List.of(), Alarms.active(KnownFrames.ALLALARMS_ANSWER.answer(), 8));
        assertEquals(
                List.of(
                        new Alarm("Fan fault", true),
                        Alarm.of(Group.output(1), "input clip", false),
                        Alarm.of(Group.output(2), "over-temperature", true),
                        Alarm.of(Group.output(2), "low load protection", true)),
                Alarms.active(KnownFrames.ALLALARMS2_ANSWER_FAULTS.answer(), 8));
    }

    @Test
    void listsPresets() {
        assertEquals(List.of(0, 2, 8), Presets.slots(0, KnownFrames.READPRESET_ANSWER.answer()));
        assertEquals(List.of(56, 111), Presets.slots(56, KnownFrames.READPRESET_56_ANSWER.answer()));
        assertEquals(List.of(), Presets.slots(56, KnownFrames.READPRESET_ANSWER.answer()));
        assertEquals(List.of(), Presets.slots(112, KnownFrames.READPRESET_56_ANSWER.answer()));
    }

    @Test
    void readsAPresetsNameInEitherLayout() {
        assertEquals("Evening", Presets.name(3, KnownFrames.PRESETINFO_ANSWER_36.answer()));
        assertEquals("Evening", Presets.name(3, KnownFrames.PRESETINFO_ANSWER_32.answer()));
        assertEquals("", Presets.name(4, KnownFrames.PRESETINFO_ANSWER_36.answer()));
    }

    @Test
    void readsTheIdentity() {
        assertEquals(
                Map.of("vendor", "Powersoft", "modelId", "Ottocanali 4K4", "serialNumber", "123456"),
                Info.of(KnownFrames.INFO_ANSWER.answer()).properties());
    }

    @Test
    void everyDecoderCopesWithTheShortestAnswerThatIsAccepted() {
        for (Parameter<Address> parameter : CATALOG.parameters()) {
            Command command = parameter.address().read().command();
            byte[] data = new byte[command.shortestAnswer()];
            Arrays.fill(data, (byte) 0xFF);
            assertDoesNotThrow(() -> decode(parameter.id(), new Answer(command, 0, data)), parameter.id());
        }
    }

    private static String decode(String id, Answer answer) {
        Address address = CATALOG.parameter(id).orElseThrow().address();
        assertEquals(address.read().command(), answer.command());
        return address.decoder().apply(answer).toString();
    }
}
