/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.sim.replay.ReplayedDevice;
import org.openhab.binding.proaudio.sim.replay.ReportReader;

/** The main class of {@code proaudio-simulator.jar}. Standard output is a things file; all else goes to errors. */
@NonNullByDefault
public final class SimulatorMain {
    private static final String USAGE = """
            Usage: java -jar proaudio-simulator.jar [--network 127.0.1 | --replay report.txt]
              --network  give each device an address of its own, so that a scan of 127.0.1.0/24 finds it
            --replay   serve the unit of a check-up's report in place of the simulators""";

    private SimulatorMain() {}

    public static void main(String[] arguments) throws InterruptedException {
        try {
            run(start(arguments));
        } catch (IOException | IllegalArgumentException e) {
            System.err.println(e.getMessage());
            System.exit(2);
        }
    }

    private static Rack start(String[] arguments) throws IOException {
        if (arguments.length == 2 && arguments[0].equals("--replay")) {
            return Rack.onLocalhost(List.of(new ReplayedDevice(ReportReader.read(Path.of(arguments[1])))));
        }
        List<Simulator> simulators = Simulators.createAll(SimClock.system());
        if (arguments.length == 0) {
            return Rack.onLocalhost(simulators);
        }
        if (arguments.length == 2 && arguments[0].equals("--network")) {
            return Rack.onNetwork(simulators, arguments[1]);
        }
        throw new IllegalArgumentException(USAGE);
    }

    private static void run(Rack rack) throws IOException, InterruptedException {
        Runtime.getRuntime().addShutdownHook(new Thread(rack::close));
        System.out.print(rack.thingsFile());
        System.out.flush();
        System.err.println(
                rack.devices().get(0).simulator() instanceof ReplayedDevice
                        ? "\nThe report is being replayed. It answers reads, and takes no write.\nquit"
                        : "\nThe simulators are running. Front panel:\n" + FrontPanel.HELP + "\nquit");
        FrontPanel panel = new FrontPanel(rack);
        BufferedReader input = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String line = input.readLine(); line != null; line = input.readLine()) {
            if (line.strip().equals("quit")) {
                return;
            }
            System.err.println(panel.execute(line));
        }
        // Started in the background, without input: serve until stopped.
        Thread.currentThread().join();
    }
}
