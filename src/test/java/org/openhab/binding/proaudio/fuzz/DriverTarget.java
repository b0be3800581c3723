/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.fuzz;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openhab.binding.proaudio.faults.Subject;
import org.openhab.binding.proaudio.faults.SubjectRig;
import org.openhab.binding.proaudio.internal.command.DeviceControl;
import org.openhab.binding.proaudio.internal.command.Mix;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.View;
import org.openhab.binding.proaudio.sim.Simulator;
import org.openhab.binding.proaudio.testing.RiggedDevice;

/**
 * A driver that connects, reads and writes while its simulator's replies are changed by {@link ReplyEdits}. The control
 * layer catches a driver's exceptions, so they are looked for in the log.
 */
record DriverTarget(Subject subject) implements Target {
    private static final int SLICES = 32;
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    @Override
    public void run(byte[] input) {
        PrintStream console = System.err;
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        System.setErr(new PrintStream(log, true, StandardCharsets.UTF_8));
        try {
            exercise(new ReplyEdits(input));
        } finally {
            System.setErr(console);
        }
        String text = log.toString(StandardCharsets.UTF_8);
        assertFalse(text.contains("Unexpected failure"), text);
    }

    @Override
    public List<byte[]> samples() {
        Random random = new Random(1);
        return Stream.generate(() -> {
                    byte[] sample = new byte[8 + random.nextInt(120)];
                    random.nextBytes(sample);
                    return sample;
                })
                .limit(16)
                .toList();
    }

    private void exercise(ReplyEdits edits) {
        AtomicBoolean tampering = new AtomicBoolean();
        SubjectRig subjectRig = new SubjectRig(
                subject,
                simulator -> new TamperedSimulator(
                        simulator,
                        reply -> tampering.get() ? subject.fixture().editReply(reply, edits::applyTo) : reply));
        DeviceControl<?> device = subjectRig.thing.device();
        int choice = edits.next();
        List<View> all = List.copyOf(device.catalog().views());
        subjectRig.link(IntStream.range(0, all.size())
                .filter(index -> index % SLICES == choice % SLICES)
                .mapToObj(all::get)
                .toList());
        tampering.set(true);

        CompletableFuture<?> work = start(subjectRig, choice / SLICES);
        assertTrue(subjectRig.rig.advanceUntil(work::isDone, PATIENCE), "a command never ended");
        subjectRig.rig.advanceUntil(() -> !edits.areLeft(), Duration.ofSeconds(5));
        tampering.set(false);
        assertTrue(
                subjectRig.rig.advanceUntil(subjectRig::isOnline, PATIENCE),
                () -> "stays " + subjectRig.thing.status());
        for (RiggedDevice.Published published : subjectRig.thing.published()) {
            device.catalog().view(published.id()).ifPresent(view -> view.scale().format(published.value()));
        }
    }

    private CompletableFuture<?> start(SubjectRig subjectRig, int task) {
        DeviceControl<?> device = subjectRig.thing.device();
        Simulator simulator = subjectRig.simulator;
        return switch (task) {
            case 0, 1 ->
                device.perform(exchange -> {
                    exchange.context().reconnect();
                    return exchange.pause(Duration.ofSeconds(1));
                });
            case 2 ->
                device.set("output-1#gain", "DECREASE").thenCompose(held -> device.set("output-1#gain", "INCREASE"));
            case 3 -> device.set(Parameter.PRESET, Value.of(1));
            case 4 ->
                CompletableFuture.allOf(subjectRig.channels().stream()
                        .filter(view -> !view.parameter().everyday())
                        .map(view -> device.get(view.id()).thenCompose(held -> device.set(view.id(), held)))
                        .toArray(CompletableFuture<?>[]::new));
            case 5 -> new Mix(device).read();
            default ->
                device.get("output-1#mute").thenRun(() -> {
                    simulator.setGain("output-1", -15);
                    simulator.faults().stream().limit(3).forEach(fault -> simulator.setFault(fault, true));
                });
        };
    }
}
