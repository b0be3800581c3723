/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.powersoft.protocol;

import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.DriverContext;
import org.openhab.binding.proaudio.internal.driver.Exchange;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.text.Message;

/**
 * Writes gains. Sources disagree on which block of READGM holds the inputs, so a write could move another fader than
 * the one that is read back. Each fader's writes are therefore trials, between two reads, until one has moved it alone.
 */
@NonNullByDefault
final class Gains {
    private static final String WARNING = "gains";
    private static final String FINDING = "gain writes";
    private static final Duration RECENT = Duration.ofMillis(100);
    private static final Duration NEXT_LOOK = Duration.ofMillis(200);

    /** How long a trial that has moved nothing stays open, and how long an undo may raise a level. */
    private static final Duration TRIAL_TIME = Duration.ofSeconds(2);

    private record Trial(
            Parameter<Address> fader, Levels.Place place, int level, Levels before, long writesBefore, long sentAt) {}

    private record Written(int level, long number) {}

    private record Undo(Trial trial, int level) {}

    private record Reading(Levels levels, long writesBefore, long takenAt) {}

    private final CallSender caller;
    private final boolean writeMulti;
    private final Map<String, String> findings;
    private final Set<Levels.Place> proven = new HashSet<>();
    private final Map<Levels.Place, Written> lastWritten = new HashMap<>();
    private @Nullable Trial trial;
    private @Nullable Trial acknowledged;
    private @Nullable Undo owed;
    private @Nullable Reading latest;
    private @Nullable Message stopped;
    private long writes;

    Gains(CallSender caller, boolean writeMulti, Map<String, String> findings) {
        this.caller = caller;
        this.writeMulti = writeMulti;
        this.findings = findings;
    }

    /** What one amplifier has shown says nothing of the next. */
    void forgetTrials() {
        proven.clear();
        trial = null;
        owed = null;
        latest = null;
    }

    /** Trials never overlap, so that it is plain which of them moved a fader. */
    Object block(Parameter<Address> fader) {
        return proven.contains(Levels.Place.of(fader)) ? fader.id() : Trial.class;
    }

    /** Every read of the gains goes through here, since any may be the first to show what a trial did. */
    CompletableFuture<Answer> read(Exchange exchange) {
        Trial open = trial;
        long writesBefore = writes;
        return caller.read(exchange, Levels.CALL).thenApply(answer -> {
            Levels levels = new Levels(answer);
            latest = new Reading(levels, writesBefore, exchange.context().nanoTime());
            if (open != null && open.equals(trial)) {
                judge(open, levels, exchange.context());
            }
            return answer;
        });
    }

    /** @param sender sends the call, as often as the kind of command allows */
    CompletableFuture<?> write(
            Exchange exchange,
            Parameter<Address> fader,
            Value value,
            Function<Call, CompletableFuture<Answer>> sender) {
        requireTrust();
        Levels.Place place = Levels.Place.of(fader);
        int level = Parameters.hundredths(value);
        Supplier<CompletableFuture<Answer>> send = () -> {
            lastWritten.put(place, new Written(level, ++writes));
            return sender.apply(fader.address().writer().apply(value));
        };
        if (proven.contains(place)) {
            return send.get();
        }
        DriverContext context = exchange.context();
        long writesBefore = writes;
        return present(exchange).thenCompose(before -> {
            requireTrust();
            Trial own = new Trial(fader, place, level, before, writesBefore, context.nanoTime());
            trial = own;
            return send.get()
                    .thenRun(() -> acknowledged = own)
                    .handle((answer, failure) -> Optional.ofNullable(failure).map(ControlException::of))
                    .thenCompose(failure -> read(exchange)
                            .thenAccept(
                                    after -> conclude(failure, place, new Levels(after).at(place) - level, context)))
                    .whenComplete((done, failure) -> lookAgain(context));
        });
    }

    /** Connecting drops all background jobs. */
    void resume(DriverContext context) {
        lookAgain(context);
        context.later(Duration.ZERO, this::undo);
    }

    /** Goes on looking for what a trial did, also where its command has been replaced or the link has failed. */
    private void lookAgain(DriverContext context) {
        Trial open = trial;
        if (open != null) {
            context.later(
                    NEXT_LOOK,
                    exchange -> open.equals(trial)
                            ? read(exchange)
                                    .whenComplete((answer, failure) -> lookAgain(context))
                                    .thenRun(() -> {})
                            : CompletableFuture.allOf());
        }
    }

    private CompletableFuture<Levels> present(Exchange exchange) {
        Reading known = latest;
        return known != null
                        && known.writesBefore() == writes
                        && exchange.context().nanoTime() - known.takenAt() < RECENT.toNanos()
                ? CompletableFuture.completedFuture(known.levels())
                : read(exchange).thenApply(Levels::new);
    }

    private void conclude(Optional<ControlException> failure, Levels.Place place, int error, DriverContext context) {
        requireTrust();
        if (failure.isEmpty()) {
            return;
        }
        boolean refused = failure.get().reason() == ControlException.Reason.REFUSED;
        if (refused && !place.output()) {
            throw ControlException.refused(
                    "The amplifier refused the request; a multi-way setup has fewer inputs than outputs");
        }
        if (proven.isEmpty() && !Levels.alike(error, 0)) {
            findings.put(FINDING, commands() + (refused ? ": refused" : ": not answered"));
            context.warn(WARNING, Message.of("powersoft.gain-ignored", !writeMulti));
        }
        throw failure.get();
    }

    private void judge(Trial open, Levels now, DriverContext context) {
        List<Levels.Place> moved = now.movedSince(open.before());
        List<Levels.Place> others = moved.stream()
                .filter(place -> !place.equals(open.place()) && !isOwnWork(place, now, open))
                .toList();
        List<Levels.Place> strays = others.stream()
                .filter(place -> Levels.alike(now.at(place), open.level()))
                .toList();
        boolean arrived = Levels.alike(now.at(open.place()), open.level());
        // Faders that went to other levels too are someone else's work, such as a recall.
        if (!strays.isEmpty() && (!arrived || strays.equals(others))) {
            trial = null;
            stop(open, strays, arrived, context);
        } else if (arrived && moved.contains(open.place())) {
            trial = null;
            proven.add(open.place());
            findings.put(FINDING, commands() + ": moved the fader that READGM shows");
            context.clearWarning(WARNING);
        } else if (!isFresh(open, context)) {
            trial = null;
        }
    }

    /** A fader that is written during the trial may be read between two of its levels. */
    private boolean isOwnWork(Levels.Place place, Levels now, Trial open) {
        Written written = lastWritten.get(place);
        return proven.contains(place)
                && written != null
                && (written.number() > open.writesBefore() || Levels.alike(written.level(), now.at(place)));
    }

    private void stop(Trial open, List<Levels.Place> strays, boolean movesOwnToo, DriverContext context) {
        String names = strays.stream().map(Levels.Place::id).collect(Collectors.joining(", "));
        Message text = Message.of("powersoft.gain-astray", open.fader().id(), names, !writeMulti);
        stopped = text;
        findings.put(FINDING, commands() + ": a write to " + open.fader().id() + " moved " + names);
        context.warn(WARNING, text);
        // One level must do for all that the write moves, so it is the lowest that any of them had.
        int earlier = strays.stream().mapToInt(open.before()::at).min().orElseThrow();
        int level = movesOwnToo ? Math.min(earlier, open.before().at(open.place())) : earlier;

        owed = new Undo(open, Math.max(Call.LOWEST_GAIN, Math.min(Call.HIGHEST_GAIN, level)));
        context.later(Duration.ZERO, this::undo);
    }

    /** The same call as the trial's reaches the same faders. */
    private CompletableFuture<Void> undo(Exchange exchange) {
        Undo undo = owed;
        if (undo == null) {
            return CompletableFuture.allOf();
        }
        DriverContext context = exchange.context();
        Parameter<Address> fader = undo.trial().fader();
        // A write that was not acknowledged may never have gone out, and then the undo moves its own fader.
        int most = undo.trial().equals(acknowledged)
                ? undo.level()
                : undo.trial().before().at(undo.trial().place());
        Value back = exchange.capped(fader, Value.of(Math.max(Call.LOWEST_GAIN, Math.min(undo.level(), most)) / 100.0));
        // Where its own fader has arrived too, a person may have moved the other, and a rise would undo the fall.
        Reading known = latest;
        boolean hasArrived = known != null
                && Levels.alike(
                        known.levels().at(undo.trial().place()), undo.trial().level());
        if (Parameters.hundredths(back) > undo.trial().level() && (hasArrived || !isFresh(undo.trial(), context))) {
            owed = null;
            return CompletableFuture.allOf();
        }
        return caller.write(exchange, fader.address().writer().apply(back))
                .thenRun(() -> {
                    owed = null;
                    context.refresh();
                })
                .exceptionallyCompose(ControlException.onTimeout(() -> {
                    context.later(NEXT_LOOK, this::undo);
                    return CompletableFuture.allOf();
                }));
    }

    private void requireTrust() {
        Message why = stopped;
        if (why != null) {
            throw ControlException.refused(why.toString());
        }
    }

    private String commands() {
        return writeMulti ? "WRITEMULTI" : "commands 4 and 5";
    }

    private static boolean isFresh(Trial open, DriverContext context) {
        return context.nanoTime() - open.sentAt() < TRIAL_TIME.toNanos();
    }
}
