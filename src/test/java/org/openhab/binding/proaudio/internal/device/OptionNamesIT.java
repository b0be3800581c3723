/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.device;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.proaudio.testing.Eventually.eventually;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.proaudio.internal.action.ProAudioActions;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.b3.B3Simulator;
import org.openhab.binding.proaudio.sim.controlspace.EspSimulator;
import org.openhab.binding.proaudio.sim.controlspace.PowerMatchSimulator;
import org.openhab.binding.proaudio.testing.HandlerFixture;
import org.openhab.binding.proaudio.testing.TestThing;
import org.openhab.core.thing.ThingStatus;
import org.openhab.core.thing.ThingStatusDetail;

class OptionNamesIT extends HandlerFixture {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "1=Speech, 2=Rock, Pop & Jazz",
                " 1 = Speech ;2= Rock, Pop & Jazz, ",
                "01=Speech\r\n2=Rock, Pop & Jazz",
                "1=Speech\uff0c2=Rock, Pop & Jazz\uff0c",
                "1=Speech\u30012=Rock, Pop & Jazz",
                "1=Speech | 2=Rock, Pop & Jazz",
                "1=Speech/2=Rock, Pop & Jazz",
                "1=Speech - 2=Rock, Pop & Jazz",
                "1=Speech\t2=Rock, Pop & Jazz",
                "[1=Speech, 2=Rock, Pop & Jazz]",
                "1=Speech 2=Rock, Pop & Jazz",
                "1=Speech,\u00a02=Rock, Pop & Jazz"
            })
    void aDeviceWithoutNamesOffersOnlyThoseGiven(String names) throws IOException {
        connectB3();
        name("device#preset", names).awaitOnline();

        assertEquals(List.of("1 Speech", "2 Rock, Pop & Jazz"), options("device#preset"));
        assertNull(amp.status().getDescription());
    }

    @Test
    void theyReplaceTheNamesOfADeviceAndLeaveItsOthers() throws IOException {
        connect(Map.of());
        name("device#preset", "3=Night, 7=Party");
        eventually(
                () -> assertEquals(List.of("0 Default", "1 Speech", "3 Night", "7 Party"), options("device#preset")));
    }

    @Test
    void aSourceIsNamedByItsNumber() throws IOException {
        amp = host.connect(new EspSimulator(), Map.of());
        name("bar#source", "1=CD, 2=Radio").awaitOnline();
        assertEquals(List.of("1 CD", "2 Radio"), options("bar#source"));
    }

    @Test
    void aSourceIsNamedByItsValue() throws IOException {
        amp = host.connect(new PowerMatchSimulator(SimClock.system()), Map.of("extraChannels", "input-1#source"));
        name("input-1#source", "Digital=Desk").awaitOnline();
        assertEquals(List.of("analog Analog", "digital Desk"), options("input-1#source"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Speech            | Speech
            1=Speech, 17=More | 17=More
            1=Speech, 1=Again | 1=Again
            1.5=Speech        | 1.5=Speech
            one=Speech        | one=Speech
            1=, 2=Music       | 1=
            1=Talk:2=Band     | 1=Talk:2=Band
            """)
    void aBadEntryIsNamedWithWhatIsAllowed(String names, String entry) throws IOException {
        connectB3();
        name("device#preset", names);
        String text = awaitConfigurationError();
        assertTrue(text.startsWith("Channel device#preset: ") && text.contains('"' + entry + '"'), text);
        assertTrue(text.endsWith("a whole number from 1 to 16"), text);
    }

    @Test
    void namesOnAnotherKindOfChannelAreAWarning() throws IOException {
        connect(Map.of());
        String text = name("output-1#mute", "1=Speech").awaitStatus(ThingStatus.ONLINE, ThingStatusDetail.NONE);
        assertTrue(text.startsWith("Channel output-1#mute: Its setting names has no effect"), text);
    }

    @Test
    void setTakesANameOfTheUsersOrOfTheDevices() throws IOException {
        connect(Map.of());
        name("device#preset", "3=K\u00fcche, 0=1").awaitOnline();
        eventually(() -> assertEquals(List.of("0 1", "1 Speech", "3 K\u00fcche"), options("device#preset")));
        ProAudioActions actions = amp.service(ProAudioActions.class);

        assertEquals(Map.of("result", 3.0), actions.set("device#preset", " ku\u0308che"));
        assertEquals(Map.of("result", 1.0), actions.set("device#preset", "Speech"));
        assertEquals(Map.of("result", 1.0), actions.set("device#preset", "1"));
    }

    @Test
    void aNameThatTwoHaveIsRefused() throws IOException {
        connectB3();
        name("device#preset", "1=Talk, 2=Talk").awaitOnline();
        assertEquals(
                Map.of("error", "'talk' is the name of 1 and 2; give the value"),
                amp.service(ProAudioActions.class).set("device#preset", "talk"));
    }

    private void connectB3() throws IOException {
        amp = host.connect(B3Simulator.answering(SimClock.system()), Map.of());
    }

    private TestThing name(String channel, String names) {
        configureChannel(channel, Map.of("names", names));
        return amp;
    }
}
