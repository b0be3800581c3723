/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.demo;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.demo.host.PackagedBinding;
import org.openhab.binding.proaudio.sim.FrontPanel;
import org.openhab.binding.proaudio.sim.Rack;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.Simulators;
import org.openhab.core.io.console.extensions.ConsoleCommandExtension;
import org.openhab.core.thing.Channel;
import org.openhab.core.thing.ThingStatus;
import org.openhab.core.thing.ThingUID;
import org.osgi.framework.BundleException;

/** The main class of {@code mvn -Pdemo}: every simulator on loopback, controlled by the packaged jar. */
@NonNullByDefault
public final class Demo implements AutoCloseable {
    private static final Duration START_LIMIT = Duration.ofSeconds(20);
    private static final Duration LAST_REPLIES = Duration.ofSeconds(1);

    private final String rackToken = randomToken();
    private final String roomToken = randomToken();
    private final PrintStream out;
    private final ChangePrinter changes;
    private final Rack rack;
    private final Venue venue;
    private final PackagedBinding binding;
    private boolean closed;

    private Demo(Path jar, PrintStream out) throws IOException, BundleException {
        this.out = out;
        changes = new ChangePrinter(out);
        rack = Rack.onLocalhost(Simulators.createAll(SimClock.system()));
        venue = new Venue(rack);
        try {
            binding = new PackagedBinding(
                    jar, Map.of("scanAddresses", "127.0.0.1", "rackToken", rackToken, "roomToken", roomToken), changes);
        } catch (IOException | BundleException | RuntimeException e) {
            rack.close();
            throw e;
        }
    }

    public static void main(String[] arguments) throws IOException, BundleException, InterruptedException {
        String jar = System.getProperty("proaudio.jar");
        if (jar == null) {
            System.err.println("-Dproaudio.jar must name the binding's jar; mvn -q -Pdemo sets it");
            System.exit(2);
        }
        try (Demo demo = new Demo(Path.of(jar), Objects.requireNonNull(System.out))) {
            Runtime.getRuntime().addShutdownHook(new Thread(demo::close));
            demo.start();
            demo.read(new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)));
        }
    }

    @Override
    public synchronized void close() {
        if (!closed) {
            closed = true;
            try {
                binding.close();
            } finally {
                rack.close();
            }
        }
    }

    private void start() throws InterruptedException {
        out.println("Simulated devices on loopback, controlled by the binding's jar on a stand-in for openHAB.");
        venue.tune();
        List<ThingUID> things =
                new ArrayList<>(rack.devices().stream().map(binding::add).toList());
        awaitOnline(things);
        venue.label(binding.things());
        awaitOnline(things);
        things.addAll(venue.addZones(binding.things()));
        awaitOnline(things);
        things.stream()
                .flatMap(uid -> binding.things().get(uid).getChannels().stream())
                .map(Channel::getUID)
                .filter(channel -> !ChangePrinter.isMeter(channel))
                .forEach(binding.things()::link);
        changes.skipFirstValues();
        out.println("\nRack page: " + binding.url("/proaudio/#token=" + rackToken));
        out.println("Rooms only: " + binding.url("/proaudio/#token=" + roomToken) + "\n");
    }

    private void awaitOnline(List<ThingUID> things) throws InterruptedException {
        long deadline = System.nanoTime() + START_LIMIT.toNanos();
        for (ThingUID uid : things) {
            while (binding.things().get(uid).getStatus() != ThingStatus.ONLINE && System.nanoTime() < deadline) {
                Thread.sleep(50);
            }
        }
    }

    private void read(BufferedReader input) throws IOException, InterruptedException {
        Prompt prompt =
                new Prompt(binding.services(ConsoleCommandExtension.class).get(0), new FrontPanel(rack), out);
        out.println(Prompt.WELCOME);
        for (String line = input.readLine(); line != null && !line.strip().equals("quit"); line = input.readLine()) {
            prompt.execute(line);
        }
        // Piped input ends before the devices have answered it.
        Thread.sleep(LAST_REPLIES.toMillis());
    }

    private static String randomToken() {
        byte[] bytes = new byte[16];
        new SecureRandom().nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }
}
