/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.powersoft.protocol;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.DriverContext;
import org.openhab.binding.proaudio.internal.driver.Exchange;
import org.openhab.binding.proaudio.internal.model.Alarm;
import org.openhab.binding.proaudio.internal.model.Group;

/**
 * Finds open and shorted loudspeaker lines, for which READALLALARMS2 has no bit. It takes two requests or more for each
 * channel, so it runs less often than the poll.
 */
@NonNullByDefault
final class LineMonitor {
    private static final Duration INTERVAL = Duration.ofSeconds(10);
    private static final Duration RAREST_INTERVAL = Duration.ofMinutes(10);
    private static final Map<Integer, String> FAULTY_STATUSES = Map.of(
            1, "short circuit",
            2, "shorted line or impedance too low",
            3, "open line or impedance too high");

    /** In the order of READLOADSTATUS's types. */
    private enum Measurement {
        LOAD_DETECT(Command.READLOADDETECT, 14),
        LOAD_MONITOR(Command.READLOADMONITOR, 10);

        final Command settings;
        /** Its "detected" byte in the answer to READALARMS; the next byte says whether that is valid. */
        final int detected;

        Measurement(Command settings, int detected) {
            this.settings = settings;
            this.detected = detected;
        }
    }

    private record Check(int channel, Measurement measurement) {}

    private final CallSender caller;
    private final Map<Check, Alarm> faults = new LinkedHashMap<>();

    LineMonitor(CallSender caller) {
        this.caller = caller;
    }

    List<Alarm> active() {
        return List.copyOf(faults.values());
    }

    boolean hasFault(Group output) {
        return !faults.isEmpty()
                && faults.values().stream().anyMatch(alarm -> alarm.group().equals(Optional.of(output)));
    }

    /** Runs until the driver connects anew. What was found before holds until the amplifier says otherwise. */
    void start(DriverContext context, int channels, Standby standby, LoadStatus status) {
        faults.keySet().removeIf(check -> check.channel() >= channels);
        new Run(context, channels, standby, status).schedule(Duration.ZERO);
    }

    private final class Run {
        private final DriverContext context;
        private final int channels;
        private final Standby standby;
        private final LoadStatus status;
        private boolean hasSupervision;
        private boolean tellsStatus;

        Run(DriverContext context, int channels, Standby standby, LoadStatus status) {
            this.context = context;
            this.channels = channels;
            this.standby = standby;
            this.status = status;
        }

        /** A model that has never answered is asked ever more rarely. */
        void schedule(Duration delay) {
            Duration longer = Collections.min(List.of(delay.multipliedBy(2).plus(INTERVAL), RAREST_INTERVAL));
            context.later(
                    delay,
                    exchange -> checkAll(exchange)
                            .whenComplete((done, failure) -> schedule(hasSupervision ? INTERVAL : longer)));
        }

        /** A check that gets no answer changes nothing, so a lost datagram neither raises nor clears an alarm. */
        private CompletableFuture<?> checkAll(Exchange exchange) {
            List<Check> enabled = new ArrayList<>();
            List<CompletableFuture<?>> reads = new ArrayList<>();
            for (int channel = 0; channel < channels; channel++) {
                for (Measurement measurement : Measurement.values()) {
                    Check check = new Check(channel, measurement);
                    reads.add(caller.read(exchange, Call.of(measurement.settings, channel))
                            .thenAccept(answer -> {
                                hasSupervision = true;
                                if (answer.u8(3) == 0) {
                                    faults.remove(check);
                                } else {
                                    enabled.add(check);
                                }
                            }));
                }
            }
            return settled(reads)
                    .thenCompose(done -> enabled.isEmpty() ? settled(List.of()) : measure(exchange, enabled));
        }

        private CompletableFuture<Void> measure(Exchange exchange, List<Check> checks) {
            return standby.newPoll().isOn(exchange).thenCompose(inStandby -> {
                if (inStandby) {
                    faults.clear();
                    return settled(List.of());
                }
                return settled(List.of(status.learnLayout(exchange)))
                        .thenCompose(learnt -> settled(checks.stream()
                                .<CompletableFuture<?>>map(
                                        check -> readFault(exchange, check).thenAccept(fault -> store(check, fault)))
                                .toList()));
            });
        }

        /** Older firmware lacks READLOADSTATUS, and tells only whether it detects the load. */
        private CompletableFuture<Optional<String>> readFault(Exchange exchange, Check check) {
            Call call = Call.of(
                    Command.READLOADSTATUS, check.channel(), check.measurement().ordinal());
            CompletableFuture<Optional<String>> told = status.read(exchange, call)
                    .thenApply(answer -> {
                        tellsStatus = true;
                        return Optional.ofNullable(FAULTY_STATUSES.get(answer.u8(3)));
                    });
            return tellsStatus
                    ? told
                    : told.exceptionallyCompose(CallSender.ifUnsupported(() -> readDetected(exchange, check)));
        }

        private CompletableFuture<Optional<String>> readDetected(Exchange exchange, Check check) {
            int at = check.measurement().detected;
            return caller.read(exchange, Call.of(Command.READALARMS, check.channel()))
                    .thenApply(answer -> answer.u8(at + 1) != 0 && answer.u8(at) == 0
                            ? Optional.of("no load detected")
                            : Optional.empty());
        }

        private void store(Check check, Optional<String> fault) {
            fault.ifPresentOrElse(
                    name -> faults.put(check, Alarm.of(Group.output(check.channel() + 1), name, true)),
                    () -> faults.remove(check));
        }
    }

    private static CompletableFuture<Void> settled(List<CompletableFuture<?>> reads) {
        return CompletableFuture.allOf(reads.toArray(CompletableFuture<?>[]::new))
                .exceptionallyCompose(CallSender.ifUnsupported(() -> CompletableFuture.allOf()));
    }
}
