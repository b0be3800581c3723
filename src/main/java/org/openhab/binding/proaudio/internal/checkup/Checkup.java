/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.checkup;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.CheckupQuestions;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.Driver;
import org.openhab.binding.proaudio.internal.driver.Identity;
import org.openhab.binding.proaudio.internal.driver.Job;
import org.openhab.binding.proaudio.internal.driver.Read;
import org.openhab.binding.proaudio.internal.driver.Transcript;
import org.openhab.binding.proaudio.internal.line.Countdown;
import org.openhab.binding.proaudio.internal.line.Futures;
import org.openhab.binding.proaudio.internal.line.Line;
import org.openhab.binding.proaudio.internal.line.Priority;
import org.openhab.binding.proaudio.internal.model.Catalog;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.View;

/**
 * One check-up of one unit. It has its own driver and its own attachment to the line, so it works whatever the thing's
 * status is, and its replies do not change the thing's values. Callable from any thread.
 */
@NonNullByDefault
public final class Checkup<A> {
    /** No check-up takes longer. */
    public static final Duration LONGEST = Duration.ofMinutes(4);

    private static final Duration TIME_ON_A_NETWORK = Duration.ofSeconds(25);
    private static final Duration TIME_ON_A_SLOW_LINE = Duration.ofMinutes(3);
    /** Extra time for the request that is open at the deadline. */
    private static final Duration GRACE = Duration.ofSeconds(3);

    private static final Duration WATCH = Duration.ofMillis(100);

    private final Line line;
    private final Driver<A> driver;
    private final Driver<?> thingsDriver;
    private final CheckupQuestions checkupQuestions;
    private final Predicate<View> isChannel;
    private final Duration time;
    private final ReportedValues reported;
    private final ReadOnlyExchange readOnly;
    private final Countdown nextWatch;
    private final CompletableFuture<Findings> result = new CompletableFuture<>();
    private final List<String> notes = new ArrayList<>();
    private final Deque<Read<A>> reads = new ArrayDeque<>();
    private final List<Read<A>> unanswered = new ArrayList<>();
    private Catalog<A> catalog;
    private Optional<Identity> identity = Optional.empty();
    private List<Parameter<A>> wanted = List.of();
    private boolean begun;
    private boolean secondRound;
    private String stage = "Connecting";
    private volatile String progress = stage;

    /**
     * @param driver one that nothing else uses
     * @param thingsDriver the one in use, which knows what writes have shown, and whether the unit needs quiet
     * @param stored what the unit said of itself earlier, or {@link Identity#UNKNOWN}
     * @param online whether the thing is being polled meanwhile
     */
    public Checkup(
            Line line,
            Driver<A> driver,
            Driver<?> thingsDriver,
            Identity stored,
            Predicate<View> isChannel,
            boolean online) {
        this.line = line;
        this.driver = driver;
        this.thingsDriver = thingsDriver;
        this.isChannel = isChannel;
        checkupQuestions = driver.checkupQuestions();
        catalog = driver.setUpFor(stored);
        boolean slow =
                line.medium() == Medium.SERIAL || !driver.pacing().perByte().isZero();
        time = slow ? TIME_ON_A_SLOW_LINE : TIME_ON_A_NETWORK;
        reported = new ReportedValues(line::nanoTime);
        // Offline, it needs the priority of the attempts to connect, which would otherwise starve it.
        Priority priority = online ? Priority.POLL : Priority.READ_BACK;
        readOnly = new ReadOnlyExchange(
                line, driver, checkupQuestions, reported, priority, this::begin, this::finishEarly);
        nextWatch = line.countdown();
    }

    public void start() {
        line.execute(() -> {
            readOnly.open(time);
            watch();
        });
    }

    public void cancel() {
        line.execute(() -> finishEarly("The thing was stopped"));
    }

    /** Never fails: whatever went wrong is a finding. */
    public CompletableFuture<Findings> result() {
        return result;
    }

    public String progress() {
        return progress;
    }

    private void watch() {
        progress = stage + "; frames sent: " + readOnly.frameLog().count();
        if (thingsDriver.needsQuiet(line.nanoTime())) {
            finishEarly("The unit is restarting and must not be spoken to; try again when it is back");
        } else if (readOnly.elapsed().compareTo(time.plus(GRACE)) >= 0) {
            finishEarly("The time was up");
        } else if (!result.isDone()) {
            nextWatch.set(WATCH, this::watch);
        }
    }

    private void begin() {
        if (!begun) {
            begun = true;
            Futures.then(
                    Futures.attempt(() -> driver.connect(readOnly)).thenAccept(this::connected),
                    done -> askOtherQuestions(),
                    failure -> {
                        note("Connecting failed: " + failure.text());
                        askOtherQuestions();
                    });
        }
    }

    private void connected(Identity told) {
        catalog = driver.setUpFor(told);
        identity = Optional.of(told);
    }

    private void askOtherQuestions() {
        readOnly.repeatNoAnsweredQuestion();
        List<Job<?>> jobs = new ArrayList<>();
        Job<Boolean> ping = exchange -> driver.ping(exchange).thenApply(alive -> true);
        jobs.add(ping);
        jobs.addAll(reported.takeJobs());
        jobs.addAll(checkupQuestions.otherQuestions());
        Futures.then(
                Futures.attempt(() -> {
                    plan();
                    return readOnly.each(List.copyOf(jobs), job -> {
                        stage = "Asking about the unit";
                        readOnly.expect(jobs.size() + reads.size());
                        jobs.remove(0);
                        return run(job).exceptionally(failure -> false);
                    });
                }),
                done -> {
                    if (readOnly.frameLog().isSilent()) {
                        finishEarly("Nothing came back, so no parameter was asked for");
                    } else {
                        readNext();
                    }
                },
                failure -> finishEarly(failure.text()));
    }

    /** Chooses the reads. If the unit did not identify itself and no fader is known, the largest catalog is used. */
    private void plan() {
        wanted = identity.isPresent()
                ? ReadPlan.of(catalog, isChannel)
                : ReadPlan.of(
                        catalog.parameters().stream().anyMatch(ReadPlan::isGain) ? catalog : driver.largestCatalog(),
                        view -> false);
        reads.addAll(driver.plan(wanted));
    }

    /** A read that goes unanswered gets a second turn at the end, since its frame may have been lost. */
    private void readNext() {
        if (reads.isEmpty() && !secondRound) {
            secondRound = true;
            reads.addAll(unanswered);
        }
        Read<A> read = reads.peek();
        if (read == null || result.isDone() || readOnly.isOver()) {
            finish();
            return;
        }
        stage = "%s, %d to go".formatted(secondRound ? "Asking again what got no answer" : "Reading", reads.size());
        readOnly.expect(reads.size());
        readOnly.limitAttempts(secondRound ? 2 : 1);
        reads.remove();
        int before = readOnly.frameLog().count();
        Futures.then(run(read.job()), done -> judge(read, before, false), failure -> {
            if (failure.reason() == ControlException.Reason.TIMEOUT) {
                unanswered.add(read);
            }
            judge(read, before, failure.reason() == ControlException.Reason.REFUSED);
        });
    }

    /** Marks a reply as not understood if it matched the request but gave the driver no value. */
    private void judge(Read<A> read, int questionsBefore, boolean unusable) {
        boolean nothingDefined = !read.parameters().isEmpty()
                && read.parameters().stream()
                        .allMatch(parameter -> parameter.role() != Role.PRESET && reported.isUndefined(parameter));
        if ((unusable || nothingDefined) && readOnly.frameLog().count() > questionsBefore) {
            readOnly.frameLog().lastWasNotUnderstood();
        }
        line.execute(this::readNext);
    }

    private CompletableFuture<Boolean> run(Job<?> job) {
        return Futures.attempt(() -> job.run(readOnly).thenApply(done -> true));
    }

    private void note(String text) {
        notes.add(text);
    }

    private void finishEarly(String why) {
        note(why);
        reads.clear();
        finish();
    }

    private void finish() {
        if (result.isDone()) {
            return;
        }
        if (!secondRound && !reads.isEmpty()) {
            note("The time was up; reads left out: " + reads.size());
        }
        if (readOnly.withheld() > 0) {
            note("Frames of the driver that were withheld, since they may change something: " + readOnly.withheld());
        }
        notes.addAll(reported.warnings());
        Transcript transcript = readOnly.frameLog().transcript();
        Map<String, String> points = new LinkedHashMap<>();
        checkupQuestions.openPoints().forEach(point -> points.put(point.name(), reading(point, transcript)));
        new TreeMap<>(thingsDriver.findings())
                .forEach((point, reading) -> points.put("Seen in use, " + point, reading));
        nextWatch.cancel();
        result.complete(new Findings(
                identity,
                readOnly.elapsed(),
                List.copyOf(notes),
                points,
                transcript,
                reported.values(wanted),
                readOnly.frameLog().frames()));
        readOnly.close();
    }

    /** Catches failures, so that an unexpected reply still ends up in the report. */
    private static String reading(CheckupQuestions.OpenPoint point, Transcript transcript) {
        try {
            return point.reading().apply(transcript).orElseGet(() -> "not shown");
        } catch (RuntimeException e) {
            return ControlException.of(e).text();
        }
    }
}
