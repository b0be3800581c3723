/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.handler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openhab.binding.proaudio.internal.ProAudioHandlerFactory;
import org.openhab.binding.proaudio.internal.action.ProAudioActions;
import org.openhab.binding.proaudio.internal.console.ProAudioConsole;
import org.openhab.binding.proaudio.sim.BridgeType;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.ashlyne.AshlyNeSimulator;
import org.openhab.binding.proaudio.sim.b3.B3Simulator;
import org.openhab.binding.proaudio.sim.powersoft.PowersoftSimulator;
import org.openhab.binding.proaudio.sim.powersoft.Variant;
import org.openhab.binding.proaudio.sim.replay.ReplayedDevice;
import org.openhab.binding.proaudio.sim.replay.Report;
import org.openhab.binding.proaudio.sim.replay.ReportReader;
import org.openhab.binding.proaudio.testing.TestHost;
import org.openhab.binding.proaudio.testing.TestThing;
import org.openhab.core.io.console.Console;
import org.openhab.core.library.types.DecimalType;
import org.openhab.core.thing.ThingStatus;
import org.openhab.core.thing.ThingStatusDetail;

/** The check-up as a user gets it, from the console and from the action, over real sockets. */
class CheckupReportIT {
    @RegisterExtension
    final TestHost host = new TestHost(ProAudioHandlerFactory.class);

    private static String byAction(TestThing thing) {
        return (String) thing.service(ProAudioActions.class).checkUp().get("result");
    }

    private void byConsole(TestThing thing, Consumer<String> screen) {
        host.component(ProAudioConsole.class)
                .execute(new String[] {"checkup", thing.uid().getId()}, new Console() {
                    @Override
                    public void print(String text) {
                        println(text);
                    }

                    @Override
                    public void println(String text) {
                        screen.accept(text);
                    }

                    @Override
                    public void printUsage(String usage) {
                        println(usage);
                    }
                });
    }

    @Test
    void theConsolePrintsAReportThatReplaysToTheSameChannels() throws IOException {
        PowersoftSimulator simulator = new PowersoftSimulator(SimClock.system());
        simulator.setGain("output-2", -12.5);
        TestThing amp = host.connect(simulator, Map.of("extraChannels", "output-1#line-mode"));
        List<String> channels = amp.channelIds();
        List<String> lines = new ArrayList<>();
        byConsole(amp, lines::add);
        amp.remove();

        Report report = ReportReader.read(String.join("\n", lines));
        TestThing replayed = host.connect(new ReplayedDevice(report), Map.of()).link("output-2#gain");

        assertEquals("ONLINE", report.summary().get("Status"));
        assertTrue(report.summary().keySet().containsAll(List.of("Binding", "openHAB", "Java")));
        assertTrue(lines.contains("1. modelId: \"Quattrocanali 4804\""), lines::toString);
        assertEquals(channels, replayed.channelIds());
        replayed.awaitState("output-2#gain", new DecimalType(-12.5));
    }

    @Test
    void asksTheUnitOfAThingThatIsOfflineAndShowsNoPassword() throws IOException {
        AshlyNeSimulator unit = new AshlyNeSimulator(SimClock.system());
        unit.secure("admin", "Sesame77");
        TestThing amp = host.add(
                host.serve(unit, BridgeType.UDP),
                Map.of("username", "admin", "password", "Sesame78", "kennwort", "Sesame79"));
        amp.awaitStatus(ThingStatus.OFFLINE, ThingStatusDetail.CONFIGURATION_ERROR);

        String text = byAction(amp);

        Report report = ReportReader.read(text);
        assertTrue(report.summary().get("Status").startsWith("OFFLINE (CONFIGURATION_ERROR) The unit refused"), text);
        assertEquals(unit.gain("output-1"), Double.parseDouble(report.values().get("output-1#gain")));
        assertEquals("********", report.settings().get("password"));
        assertFalse(text.contains("Sesame") || text.replace("\n", "").contains("536573616d65"), text);
    }

    @Test
    void reportsWhyAThingHasNoLineToAskOn() throws IOException {
        TestThing amp = host.add(
                host.serve(new AshlyNeSimulator(SimClock.system()), BridgeType.UDP), Map.of("pasword", "Sesame77"));
        String status = amp.awaitStatus(ThingStatus.OFFLINE, ThingStatusDetail.CONFIGURATION_ERROR);

        String text = byAction(amp);

        assertTrue(text.contains(status) && text.contains("Nothing was asked"), text);
        assertFalse(text.contains("Sesame"), text);
    }

    @Test
    void tellsWhatAWriteHasShown() throws IOException {
        PowersoftSimulator amplifier = new PowersoftSimulator(SimClock.system());
        amplifier.follow(Variant.OUTPUT_GAINS_FIRST);
        TestThing amp = host.add(host.serve(amplifier, BridgeType.UDP), Map.of("writeMulti", true))
                .awaitOnline();
        amp.service(ProAudioActions.class).set("output-1#gain", "-30");

        String report = byAction(amp);

        assertTrue(
                report.contains("Seen in use, gain writes: WRITEMULTI: a write to output-1#gain moved input-1#gain"),
                report);
    }

    @Test
    void showsProgressOnASlowLineIsSharedAndEndsWithTheThing() throws IOException {
        TestThing dsp = host.add(host.serve(B3Simulator.answering(SimClock.system()), BridgeType.TCP), Map.of())
                .awaitOnline();
        CheckupReport first = dsp.handler(DeviceHandler.class).checkUp();
        List<String> lines = new ArrayList<>();

        byConsole(dsp, line -> {
            lines.add(line);
            if (lines.size() == 1) {
                dsp.disable();
            }
        });

        assertTrue(lines.get(0).matches("Reading, \\d+ to go; frames sent: \\d+"), lines.get(0));
        assertTrue(lines.contains("1. The thing was stopped"), lines::toString);
        assertEquals(first.text().join().lines().toList(), lines.subList(1, lines.size()));
    }
}
