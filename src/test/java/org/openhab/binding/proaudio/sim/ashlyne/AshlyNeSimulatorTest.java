/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.ashlyne;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.proaudio.sim.DatagramDevice;
import org.openhab.binding.proaudio.sim.SimClock;

class AshlyNeSimulatorTest {
    private static final String GET = "8F 8F 8F 8F 00 14 AA 00 00 01 00 00 00 00 ";
    private static final String REPLY = "8F 8F 8F 8F 00 14 AA 00 00 01 01 00 00 00 ";
    private static final String LOGIN =
            "AA AA AA AA 00 14 AA 00 00 01 64 65 66 61 75 6C 74 00 00 00 00 00 00 00 00 00 00 01 ";
    private static final String SUBSCRIBE = "55 55 55 55 00 14 AA 00 00 01 75 30 00 00 00 00 C3 50 00 00 FF";

    private final List<Runnable> timers = new ArrayList<>();
    private final List<String> heard = new ArrayList<>();
    private final AshlyNeSimulator unit = new AshlyNeSimulator(new SimClock() {
        @Override
        public long nanoTime() {
            return 0;
        }

        @Override
        public void schedule(Duration delay, Runnable task) {
            timers.add(task);
        }
    });

    @Test
    void playsTheDocumentsSample() {
        assertEquals(List.of(LOGIN + "01 00"), send(LOGIN + "00 00 02 03 00 00 01 FF"));
        assertEquals(List.of(REPLY + "02 03 00 00 01 FF"), send(GET + "02 02 00 00 FF"));
        assertTrue(unit.muted("output-1"));
    }

    @Test
    void leavesOutWhatItLacksAndIgnoresAnotherUnitsMessages() {
        assertEquals(List.of(REPLY + "71 03 10 12 07 FF"), send(GET + "02 02 00 08 49 00 71 00 FF"));
        assertEquals(List.of(), send(GET.replace("00 01", "00 02") + "FF"));
    }

    @Test
    void pushesOnlyTheChangesOfOthersUntilTheSubscriptionExpires() {
        send(SUBSCRIBE);
        assertEquals(List.of(LOGIN + "01 00"), send(LOGIN + "00 00 02 03 00 00 01 FF"));
        heard.clear();
        unit.setGain("output-1", -0.1);
        timers.forEach(Runnable::run);
        unit.setGain("output-1", -20);

        assertEquals(
                List.of(
                        REPLY + "81 06 00 00 17 1F FF 00 FF",
                        "55 55 55 55 00 14 AA 00 00 01 00 00 00 00 00 00 00 00 00 00 FF"),
                heard);
    }

    @Test
    void aSecuredUnitRefusesTheDefaultUser() {
        unit.secure("admin", "example");

        assertEquals(List.of(LOGIN + "02 00"), send(LOGIN + "00 00 02 03 00 00 01 FF"));
        assertFalse(unit.muted("output-1"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                GET + "02 02 00 00",
                GET + "02 01 00 FF",
                GET + "2F 02 FF AA FF",
                LOGIN + "00 00 81 06 00 00 17 20 79 00 FF",
                LOGIN + "00 00 81 05 00 00 17 20 00 FF",
                LOGIN + "00 00 06 01 01 FF",
                LOGIN + "00 00 32 02 1F 00 FF"
            })
    void notesWhatTheDocumentForbids(String datagram) {
        send(datagram);

        assertEquals(1, unit.violations().size());
    }

    @Test
    void refusesAReadWhoseReplyExceedsTheLimit() {
        assertEquals(1, send(GET + "04 02 00 00 ".repeat(49) + "FF").size());
        assertEquals(0, send(GET + "04 02 00 00 ".repeat(50) + "FF").size());
    }

    private List<String> send(String datagram) {
        heard.clear();
        unit.received(Key.HEX.parseHex(datagram), new DatagramDevice.Sender() {
            @Override
            public InetSocketAddress address() {
                return new InetSocketAddress("127.0.0.1", 50_000);
            }

            @Override
            public void sendTo(InetSocketAddress target, byte[] reply) {
                heard.add(Key.HEX.formatHex(reply));
            }
        });
        return List.copyOf(heard);
    }
}
