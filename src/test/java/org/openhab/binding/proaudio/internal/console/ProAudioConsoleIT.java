/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.console;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openhab.binding.proaudio.internal.ProAudioHandlerFactory;
import org.openhab.binding.proaudio.internal.handler.DeviceHandler;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.powersoft.PowersoftSimulator;
import org.openhab.binding.proaudio.testing.TestHost;
import org.openhab.core.io.console.Console;

class ProAudioConsoleIT {
    @RegisterExtension
    final TestHost host = new TestHost(ProAudioHandlerFactory.class);

    private final PowersoftSimulator simulator = new PowersoftSimulator(SimClock.system());
    private ProAudioConsole console;
    private String uid;

    @BeforeEach
    void connect() throws Exception {
        simulator.setGain("output-1", -12.5);
        uid = host.connect(simulator, Map.of())
                .handler(DeviceHandler.class)
                .getThing()
                .getUID()
                .getAsString();
        console = host.component(ProAudioConsole.class);
    }

    /** The printed lines, with single blanks between columns. */
    private List<String> run(String line) {
        List<String> printed = new ArrayList<>();
        console.execute(line.replace("AMP", uid).split(" "), new Console() {
            @Override
            public void print(String text) {
                println(text);
            }

            @Override
            public void println(String text) {
                printed.add(text.replaceAll(" +", " "));
            }

            @Override
            public void printUsage(String usage) {
                println("Usage: " + usage);
            }
        });
        return printed;
    }

    private List<String> complete(String... words) {
        List<String> candidates = new ArrayList<>();
        console.getCompleter().complete(words, words.length - 1, words[words.length - 1].length(), candidates);
        return candidates.stream().map(String::strip).toList();
    }

    @Test
    void listsThings() {
        assertTrue(run("things").get(0).startsWith(uid + " ONLINE"));
    }

    @Test
    void searchesParametersAndReadsTheirValues() {
        assertEquals(
                List.of("ID VALUE ACCESS RANGE", "output-1#gain -12.5 dB write -60 to 15 dB"),
                run("parameters AMP Output-1 gain"));
        assertEquals(List.of("No parameter matches."), run("parameters AMP reverb"));
    }

    @Test
    void getsAndSetsWithinTheLimits() {
        assertEquals(
                List.of("output-1#gain -12.5 dB"),
                run("get " + uid.substring(uid.lastIndexOf(':') + 1) + " output-1#gain"));
        assertEquals(
                List.of("Error: 15 dB is far above the highest level, 0 dB. Is a minus sign missing?"),
                run("set AMP output-1#gain 15 dB"));
        run("set AMP output-1#gain -3 dB");
        assertEquals(List.of("output-1#gain 0 dB"), run("set AMP output-1#gain 15 dB"));
        assertEquals(0, simulator.gain("output-1"));
    }

    @Test
    void adjustsAndToggles() {
        assertEquals(List.of("output-1#gain -15.5 dB"), run("adjust AMP output-1#gain -3 dB"));
        assertEquals(List.of("output-1#gain -14.5 dB"), run("adjust AMP output-1#gain +1"));
        assertEquals(
                List.of("Error: 'up' is not allowed; expected -200 to 200 dB"), run("adjust AMP output-1#gain up"));
        assertEquals(-14.5, simulator.gain("output-1"));
        assertEquals(List.of("output-1#mute ON"), run("set AMP output-1#mute TOGGLE"));
    }

    @Test
    void saysWhatIsWrong() {
        assertEquals(
                List.of("Error: There is no device thing 'attic'; the command 'things' lists them"),
                run("get attic output-1#gain"));
        assertEquals(List.of("Error: 'loud' is not allowed; expected -60 to 15 dB"), run("set AMP output-1#gain loud"));
        assertEquals(
                List.of("Usage: proaudio set <thing> <channel> <value> - write a parameter"),
                run("set AMP output-1#gain"));
        assertEquals(8, run("help").size());
    }

    @Test
    void showsFramesAndCounters() {
        run("set AMP output-2#mute on");
        List<String> dump = run("frames AMP");
        assertEquals("```text", dump.get(0));
        assertTrue(
                dump.stream().anyMatch(line -> line.matches(".* > 02 03 .. .. 04 00 .. .. 01 01 00 00 .. .. fc 03")),
                dump.toString());
        assertTrue(run("statistics AMP").get(1).matches("Answered [1-9]\\d*"));
    }

    @Test
    void theConsoleOfARestartedBindingIsTheSameKey() {
        host.restart();
        ProAudioConsole next = host.component(ProAudioConsole.class);
        assertNotSame(console, next);
        assertEquals(1, new HashSet<>(List.of(console, next)).size());
    }

    @Test
    void completesCommandsThingsIdsAndValues() {
        assertEquals(List.of("set", "statistics"), complete("s"));
        assertEquals(List.of(uid), complete("set", "pro"));
        String name = uid.substring(uid.lastIndexOf(':') + 1);
        assertEquals(List.of(name), complete("set", name.substring(0, 3)));
        assertEquals(List.of("output-1#mute"), complete("set", uid, "output-1#mu"));
        assertEquals(List.of("OFF", "ON", "TOGGLE"), complete("set", uid, "output-1#mute", ""));
        assertEquals(List.of(), complete("frames", uid, ""));
    }
}
