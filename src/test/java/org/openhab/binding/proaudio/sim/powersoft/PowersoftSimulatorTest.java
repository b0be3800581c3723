/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.powersoft;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.proaudio.sim.DatagramDevice;
import org.openhab.binding.proaudio.sim.SimClock;

class PowersoftSimulatorTest {
    private final PowersoftSimulator amplifier = new PowersoftSimulator(SimClock.system(), 8, "123456");
    private final List<Integer> answerPorts = new ArrayList<>();

    @Test
    void answersAsTheCapturedOttocanaliDid() {
        for (int output = 1; output <= 8; output++) {
            amplifier.setGain("output-" + output, 0);
            amplifier.setMuted("output-" + output, output >= 5);
        }
        assertEquals(
                "02fe3b76340000000108" + "00".repeat(46) + "01010101f3db0103", ask("02013b76 0000 8813 0000 fe03"));
    }

    @Test
    void obeysThePublishedStandbyFrames() {
        assertEquals("02f13d000400000001010000503c0e03", ask("020e3d00 0400 8813 02000000 01b8 f103"));
        assertTrue(amplifier.standby());
        assertEquals("02f13d000400000001020000a03c0e03", ask("020e3d00 0400 8813 01000000 01fc f103"));
        assertFalse(amplifier.standby());
    }

    @Test
    void answersToThePortInTheRequestOrElseTo1234() {
        ask("02000201 0000 8813 0000 ff03");
        ask("02000201 0000 0000 0000 ff03");
        assertEquals(List.of(5000, 1234), answerPorts);
    }

    @Test
    void writesOnlyWhatTheMasksSelect() {
        assertEquals(
                "02f70201040000000100000001fc0803", ask("02080201 0c00 8813 00000000 040050fb 00000000 e877 f703"));
        assertEquals(-12, amplifier.gain("output-3"));
        assertEquals(-20, amplifier.gain("output-2"));
        assertEquals(-12, amplifier.audit().loudestGain());

        ask("02080201 0c00 8813 00000000 00000000 00000f01 c430 f703");
        assertEquals(
                List.of("output-1", "output-2", "output-3", "output-4"),
                amplifier.strips().stream().filter(amplifier::muted).toList());
    }

    @Test
    void reportsAlarmsInTheDocumentedBits() {
        amplifier.setFault("fan", true);
        amplifier.adjust(1, channel -> channel.alarmBits = 1);
        amplifier.setFault("output-2-temperature", true);
        amplifier.setFault("output-2-low-load", true);
        assertEquals(
                "02e602012800000001020000400000000100000088" + "00".repeat(27) + "dc431903",
                ask("02190201 0000 8813 0000 e603"));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "CRC started from ffff,   020e0201 0400 8813 00000000 0024 f103",
        "CRC of 0 over data,      020e0201 0400 8813 02000000 0000 f103",
        "count and port swapped,  020e3d00 8813 0400 02000000 01b8 f103",
        "wrong complement,        020e3d00 0400 8813 02000000 01b8 f003",
        "no ETX,                  020e3d00 0400 8813 02000000 01b8 f1",
        "no data where it is due, 020e3d00 0000 8813 0000 f103",
        "a byte in the padding,   020e0201 0400 8813 01010000 503c f103",
        "data where none is due,  02000201 0900 8813 313233343536373839 3dbb ff03",
        "unknown command,         021e0201 0000 8813 0000 e103",
        "an answer,               02ff0201 0000 0000 0000 0003"
    })
    void ignoresWhatIsNotWellFormed(String flaw, String request) {
        assertEquals("", ask(request));
        assertFalse(amplifier.standby());
    }

    private String ask(String request) {
        StringBuilder answers = new StringBuilder();
        amplifier.received(HexFormat.of().parseHex(request.replace(" ", "")), new DatagramDevice.Sender() {
            @Override
            public InetSocketAddress address() {
                return new InetSocketAddress("127.0.0.1", 40_000);
            }

            @Override
            public void sendTo(InetSocketAddress target, byte[] datagram) {
                answerPorts.add(target.getPort());
                answers.append(HexFormat.of().formatHex(datagram));
            }
        });
        return answers.toString();
    }
}
