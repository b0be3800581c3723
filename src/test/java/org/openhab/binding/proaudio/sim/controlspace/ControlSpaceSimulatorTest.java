/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.controlspace;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.StreamDevice;

/** Holds the simulators to the exchanges that the protocol document prints. A bar stands for CR. */
class ControlSpaceSimulatorTest {
    private final EspSimulator esp = new EspSimulator();
    private final PowerMatchSimulator amplifier = new PowerMatchSimulator(SimClock.system());

    @ParameterizedTest
    @CsvSource(delimiterString = " -> ", textBlock = """
            GS|SS B|GS| -> S 0|S b|
            SG 2, 78|GG 2| -> GG 2,78|
            SG 2,78|SH 2,1,6|GG2| -> GG 2,7e|
            SN 1,T|GN 1| -> GN 1,M|
            SV 1,3,50|GV 1,3|GA"In 3">3| -> GV 1,3,50|GA"In 3">3=-20|
            SV 4,1,78|SI 4,1,0,3|GV 4,1| -> GV 4,1,75|
            SM 2,1,M|SV 2,1,78|SI 2,1,1,2|GV 2,1| -> GV 2,1,50|
            GG 9|GV 6,1|GY|gs|GS| -> S 0|
            SA"Out 1">1=-3.5;GA "Out 1">1| -> <ACK>GA"Out 1">1=-3.5|
            GA"Nowhere">1|GA"Bar">2|SA"Bar">1=5| -> <NAK>01|<NAK>02|<NAK>03|
            SA"Out 1">1=-3,5|SA"Out 1">1=-3.2| -> <NAK>03|<NAK>03|
            IP 192.168.1.160|IP|NP T| -> IP 192.168.0.160|NP T,D|
            """)
    void espAnswers(String commands, String replies) {
        esp.useDocumentedReplies();
        assertEquals(replies, new Terminal(esp).type(commands));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " -> ", textBlock = """
            GY|GC|GF|GR 4| -> GY N|GC IN,IN,IN,IN,IN,IN,IN,IN|GF C|GR 4,N,N|
            CF|CH|GH| -> <ACK>|<ACK>|GH []|
            SV 4,1,64|GA"Out 5">1| -> GA"Out 5">1=-10.0;|
            SA"PEQ-5band A">6>4=4.080|SA"PEQ-5band A">6>4=4.08| -> <ACK><NAK>03|
            SA"Matrix 1">1>65=O|SA"Matrix 1">1>73=O| -> <ACK><NAK>02|
            SA"Limiter 3">0>1=71|SA"Limiter 3">0>1=72| -> <ACK><NAK>03|
            """)
    void amplifierAnswers(String commands, String replies) {
        assertEquals(replies, new Terminal(amplifier).type(commands));
    }

    @Test
    void aHashModuleReportsOnlyLocalChangesAndToEveryone() {
        Terminal first = new Terminal(esp);
        Terminal second = new Terminal(esp);
        assertEquals("<ACK>", first.type("SA\"#Bar & Patio\">1=-6|"));
        esp.setMuted("bar-patio", true);
        esp.setMuted("main-volume", true);
        assertEquals("GA\"#Bar & Patio\">2=O;|", second.type(""));
    }

    @Test
    void alarmReportsAreOffAfterABoot() {
        Terminal before = new Terminal(amplifier);
        before.type("SF O|SR O|");
        amplifier.setFault("Ch 1 short", true);
        assertEquals("GR 1,F,S,S|GF F|", before.type(""));
        amplifier.reboot();
        Terminal after = new Terminal(amplifier);
        amplifier.setFault("Ch 1 short", false);
        assertEquals("", after.type(""));
    }

    @Test
    void refusesANinthConnection() {
        for (int i = 0; i < 8; i++) {
            assertFalse(new Terminal(esp).closed);
        }
        assertTrue(new Terminal(esp).closed);
    }

    private static final class Terminal implements StreamDevice.Peer {
        private final StringBuilder screen = new StringBuilder();
        private final StreamDevice.Session session;
        private boolean closed;

        Terminal(StreamDevice device) {
            session = device.connect(this);
        }

        String type(String text) {
            session.received(text.replace('|', '\r').getBytes(UTF_8));
            String shown = screen.toString();
            screen.setLength(0);
            return shown.replace('\r', '|').replace("\u0006", "<ACK>").replace("\u0015", "<NAK>");
        }

        @Override
        public void send(byte[] frame) {
            screen.append(new String(frame, UTF_8));
        }

        @Override
        public void close() {
            closed = true;
        }
    }
}
