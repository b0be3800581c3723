/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.checkup;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.driver.CheckupQuestions;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.Driver;
import org.openhab.binding.proaudio.internal.driver.DriverContext;
import org.openhab.binding.proaudio.internal.driver.Exchange;
import org.openhab.binding.proaudio.internal.driver.Request;
import org.openhab.binding.proaudio.internal.driver.Transcript.Verdict;
import org.openhab.binding.proaudio.internal.line.Attachment;
import org.openhab.binding.proaudio.internal.line.Futures;
import org.openhab.binding.proaudio.internal.line.Line;
import org.openhab.binding.proaudio.internal.line.LineRequester;
import org.openhab.binding.proaudio.internal.line.Priority;
import org.openhab.binding.proaudio.internal.model.Alarm;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.text.Message;

/**
 * The exchange that a check-up's driver gets. It sends only frames that {@link CheckupQuestions#question} knows as
 * reads, one at a time, and drops all others. For use on the strand.
 */
@NonNullByDefault
final class ReadOnlyExchange implements Exchange, Attachment.Owner {
    private static final int MOST_ATTEMPTS = 3;
    /** For this long before the deadline, the check-up's requests go before polls. */
    private static final Duration FINAL_STRETCH = Duration.ofSeconds(12);

    private final Line line;
    private final Driver<?> driver;
    private final CheckupQuestions checkupQuestions;
    private final ReportedValues reported;
    private final Priority priority;
    private final Runnable onOpen;
    private final Consumer<String> onLoss;
    private final Attachment attachment;
    private final DriverContext context;
    private final FrameLog frameLog;
    private final AdaptiveTimeout replyTimeout = new AdaptiveTimeout();
    private final Map<ByteBuffer, Object> knownReplies = new HashMap<>();
    private final Set<ByteBuffer> withheld = new HashSet<>();
    private CompletableFuture<?> lastInTurn = CompletableFuture.completedFuture(true);
    private @Nullable Request<?> open;
    private boolean refused;
    private boolean inDoubt;
    private boolean closed;
    private int mostAttempts = MOST_ATTEMPTS;
    private boolean reusesReplies;
    private long startedAt;
    private long sentAt;
    private Duration time = Duration.ZERO;

    /** {@code onLoss} hears why the line is down. */
    ReadOnlyExchange(
            Line line,
            Driver<?> driver,
            CheckupQuestions checkupQuestions,
            ReportedValues reported,
            Priority priority,
            Runnable onOpen,
            Consumer<String> onLoss) {
        this.line = line;
        this.driver = driver;
        this.checkupQuestions = checkupQuestions;
        this.reported = reported;
        this.priority = priority;
        this.onOpen = onOpen;
        this.onLoss = onLoss;
        attachment = new Attachment(line, driver, this);
        context = reported.context(this::offer);
        frameLog = new FrameLog(driver, line.medium());
    }

    void open(Duration allowed) {
        time = allowed;
        startedAt = line.nanoTime();
        line.attach(attachment);
    }

    void close() {
        closed = true;
        line.detach(attachment);
    }

    /** About how many questions are still to come. */
    void expect(int questions) {
        replyTimeout.expect(questions);
    }

    /**
     * From now on, repeated requests are answered from the cache. While connecting, a driver needs real second replies.
     */
    void repeatNoAnsweredQuestion() {
        reusesReplies = true;
    }

    void limitAttempts(int attempts) {
        mostAttempts = attempts;
    }

    boolean isOver() {
        return closed || elapsed().compareTo(time) >= 0;
    }

    Duration elapsed() {
        return Duration.ofNanos(line.nanoTime() - startedAt);
    }

    FrameLog frameLog() {
        return frameLog;
    }

    int withheld() {
        return withheld.size();
    }

    @Override
    public <R> CompletableFuture<R> ask(Request<R> request) {
        Optional<String> name = checkupQuestions.question(request.frame());
        if (name.isEmpty()) {
            withheld.add(ByteBuffer.wrap(request.frame()));
            return CompletableFuture.failedFuture(ControlException.timeout());
        }
        CompletableFuture<R> answer = lastInTurn
                .handle((earlier, failure) -> true)
                .thenCompose(turn -> attempt(name.get(), request, Math.min(request.attempts(), mostAttempts)));
        lastInTurn = answer;
        return answer;
    }

    /** Drops the frame: one that expects no reply cannot be a read. */
    @Override
    public CompletableFuture<Void> send(byte[] frame) {
        withheld.add(ByteBuffer.wrap(frame));
        return CompletableFuture.allOf();
    }

    @Override
    public CompletableFuture<Void> pause(Duration length) {
        return closed
                ? CompletableFuture.failedFuture(ControlException.disconnected())
                : new LineRequester(attachment, priority).pause(length);
    }

    @Override
    public void sendNextSoonOrNever() {
        // It sends no write at all.
    }

    @Override
    public int localPort() {
        return new LineRequester(attachment, priority).localPort();
    }

    @Override
    public DriverContext context() {
        return context;
    }

    @Override
    public Value permit(Parameter<?> parameter, Value value) {
        throw ControlException.refused("A check-up writes nothing");
    }

    @Override
    public Value capped(Parameter<?> parameter, Value held) {
        return held;
    }

    @Override
    public void report(Parameter<?> parameter, Value value) {
        reported.report(parameter, value);
    }

    @Override
    public void reportAlarms(Collection<Alarm> active) {
        reported.reportAlarms(active);
    }

    @Override
    public void lineOpened() {
        onOpen.run();
    }

    @Override
    public void lineClosed(Optional<Message> cause) {
        cause.ifPresent(text -> onLoss.accept("The line is down: " + text));
    }

    /** Ignores bytes while no request is open; they are meant for the things on the line. */
    @Override
    public void received(byte[] bytes) {
        if (open != null) {
            frameLog.received(bytes, elapsed());
            driver.received(bytes, context);
        }
    }

    /** Always true, so that an offline thing does not reset the connection during the check-up. */
    @Override
    public boolean isOnline() {
        return true;
    }

    @Override
    public boolean asksAlone() {
        return true;
    }

    private boolean offer(Object reply) {
        Request<?> request = open;
        refused |= request != null && checkupQuestions.judge(request.frame(), reply) == Verdict.REFUSED;
        return attachment.offer(reply);
    }

    private <R> CompletableFuture<R> attempt(String name, Request<R> request, int attempts) {
        byte[] frame = request.frame();
        Object known = knownReplies.get(ByteBuffer.wrap(frame));
        // The cache is skipped after a timeout, since the driver may be checking that the unit is still there.
        if (reusesReplies && !inDoubt && known != null && request.isAnsweredBy(known)) {
            return CompletableFuture.completedFuture(request.replyType().cast(known));
        }
        if (isOver()) {
            return CompletableFuture.failedFuture(ControlException.timeout());
        }
        boolean pressed = time.minus(elapsed()).compareTo(FINAL_STRETCH) < 0;
        LineRequester requester = new LineRequester(attachment, pressed ? Priority.READ_BACK : priority);
        requester.onFirstFrame(() -> {
            open = request;
            refused = false;
            sentAt = line.nanoTime();
            frameLog.opened(name, frame, elapsed());
        });
        CompletableFuture<R> answer = new CompletableFuture<>();
        Futures.then(
                requester.ask(request.onceWithin(replyTimeout.timeout(request.timeout(), time.minus(elapsed())))),
                reply -> {
                    answered(frame, Objects.requireNonNull(reply));
                    answer.complete(reply);
                },
                failure -> {
                    if (requester.hasSent()) {
                        open = null;
                        inDoubt = true;
                        frameLog.closed(
                                frame, refused ? Optional.of(Verdict.REFUSED) : Optional.empty(), Optional.empty());
                    }
                    if (attempts > 1 && failure.reason() == ControlException.Reason.TIMEOUT) {
                        Futures.forward(attempt(name, request, attempts - 1), answer);
                    } else {
                        answer.completeExceptionally(failure);
                    }
                });
        return answer;
    }

    private void answered(byte[] frame, Object reply) {
        open = null;
        inDoubt = false;
        replyTimeout.answeredAfter(Duration.ofNanos(line.nanoTime() - sentAt));
        knownReplies.put(ByteBuffer.wrap(frame), reply);
        frameLog.closed(frame, Optional.of(checkupQuestions.judge(frame, reply)), Optional.of(reply));
    }
}
