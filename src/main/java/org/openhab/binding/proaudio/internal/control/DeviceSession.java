/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.control;

import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.model.Alarm;
import org.openhab.binding.proaudio.internal.model.Catalog;
import org.openhab.binding.proaudio.internal.model.Message;
import org.openhab.binding.proaudio.internal.model.Option;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Value;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Brings a device online, keeps it there, and takes it offline. For use on the strand. */
@NonNullByDefault
final class DeviceSession<A> implements Session, Station.Owner, Target<A> {
    private static final Duration RETRY = Duration.ofSeconds(1);
    private static final Duration RETRY_IF_MISCONFIGURED = Duration.ofSeconds(5);

    private final Logger logger = LoggerFactory.getLogger(DeviceSession.class);
    private final Line line;
    private final Driver<A> driver;
    private final DeviceSettings settings;
    private final Audience audience;
    private final CapWatch capWatch;
    private final Station station;
    private final Readings readings;
    private final Commands<A> commands;
    private final Poller<A> poller;
    private final Liveness liveness;
    private final UnitWatch unitWatch;
    private final BackgroundJobs background;
    private final Countdown nextAttempt;
    private final Map<String, Message> warnings = new TreeMap<>();
    private final Map<String, Message> loggedWarnings = new HashMap<>();
    private volatile Catalog<A> catalog;
    private volatile DeviceStatus status = DeviceStatus.CONNECTING;
    private @Nullable DeviceExchange connecting;
    private boolean connectAgain;

    DeviceSession(Line line, Driver<A> driver, DeviceSettings settings, Identity stored, Audience audience) {
        this.line = line;
        this.driver = driver;
        this.settings = settings;
        this.audience = audience;
        catalog = driver.catalog(stored);
        station = new Station(line, driver, this);
        readings = new Readings(settings, audience, catalog, this::levelObserved);
        nextAttempt = new Countdown(line);
        commands = new Commands<>(
                this, readings, settings, levels -> audience.tell(listener -> listener.returnLevelsChanged(levels)));
        capWatch = new CapWatch(settings, this, () -> poller().watchChanged());
        poller = new Poller<>(this, settings, audience, capWatch);
        liveness = new Liveness(this, settings.refreshInterval(), this::fellSilent);
        background = new BackgroundJobs(this);
        unitWatch = new UnitWatch(this, settings.refreshInterval(), stored);
    }

    @Override
    public void lineOpened() {
        reconnect();
    }

    @Override
    public void lineClosed(Optional<Message> cause) {
        goOffline(cause.map(text -> new DeviceStatus(DeviceStatus.State.LINE_DOWN, List.of(text)))
                .orElseGet(this::silence));
    }

    @Override
    public void received(byte[] bytes) {
        driver.received(bytes, this);
    }

    @Override
    public void answered() {
        liveness.heard();
    }

    @Override
    public void unanswered(long sentAt) {
        if (isOnline()) {
            liveness.unanswered(sentAt);
        }
    }

    @Override
    public boolean holdsCommands() {
        return unitWatch.holdsCommands();
    }

    @Override
    public void lineSilent() {
        if (isOnline()) {
            retryLater(silence());
        }
    }

    @Override
    public boolean offer(Object reply) {
        return station.offer(reply);
    }

    @Override
    public void report(Parameter<?> parameter, Value value) {
        if (isOnline()) {
            readings.report(parameter, value, readings.tick(), true);
        }
    }

    @Override
    public void reportAlarms(Collection<Alarm> active) {
        if (isOnline()) {
            readings.reportAlarms(active, readings.tick(), true);
        }
    }

    @Override
    public <T> void later(Duration delay, Job<T> job) {
        if (isOnline() || connecting != null) {
            background.add(delay, job);
        }
    }

    @Override
    public boolean watched(Parameter<?> parameter) {
        return poller.wants(parameter);
    }

    @Override
    public void refresh() {
        poller.refreshAll();
    }

    @Override
    public void refresh(Collection<? extends Parameter<?>> parameters) {
        poller.refresh(parameters);
    }

    @Override
    public void reconnect() {
        if (connecting != null) {
            connectAgain = isOnline();
            return;
        }
        nextAttempt.cancel();
        background.reset();
        long startedAt = nanoTime();
        DeviceExchange exchange = open(Priority.READ_BACK);
        connecting = exchange;
        connectAgain = false;
        CompletableFuture<Identity> connected = Futures.attempt(() -> driver.connect(exchange))
                .thenApply(identity -> {
                    if (connecting == exchange) {
                        catalog = driver.catalog(identity);
                    }
                    return identity;
                });
        Futures.then(
                connected,
                identity -> {
                    if (connecting == exchange) {
                        goOnline(identity);
                    }
                },
                failure -> {
                    if (connecting == exchange) {
                        notConnected(failure, startedAt);
                    }
                });
    }

    @Override
    public void options(String parameterId, List<Option> options) {
        readings.setOptions(parameterId, options);
    }

    @Override
    public void warn(String topic, Message text) {
        if (!text.equals(loggedWarnings.put(topic, text))) {
            logger.warn("{}: {}", line.peer(), text);
        }
        warnings.put(topic, text);
        showWarnings();
    }

    @Override
    public void clearWarning(String topic) {
        if (warnings.remove(topic) != null) {
            showWarnings();
        }
    }

    @Override
    public long nanoTime() {
        return line.nanoTime();
    }

    @Override
    public Countdown countdown() {
        return new Countdown(line);
    }

    @Override
    public void everythingChanged() {
        readings.everythingChanged();
        refresh();
    }

    @Override
    public DeviceExchange open(Priority priority) {
        return new DeviceExchange(this, settings, priority);
    }

    void jobFailed(ControlException failure) {
        if (isOnline() && failure.status().isPresent()) {
            retryLater(statusAfter(failure));
        }
    }

    void close() {
        goOffline(DeviceStatus.CONNECTING);
        commands.close();
        line.detach(station);
    }

    @Override
    public boolean isOnline() {
        return status.isOnline();
    }

    long heardAt() {
        return liveness.heardAt();
    }

    DeviceStatus status() {
        return status;
    }

    @Override
    public Catalog<A> catalog() {
        return catalog;
    }

    @Override
    public Driver<A> driver() {
        return driver;
    }

    Station station() {
        return station;
    }

    Readings readings() {
        return readings;
    }

    Commands<A> commands() {
        return commands;
    }

    Poller<A> poller() {
        return poller;
    }

    private void levelObserved(Parameter<?> fader, Value level) {
        commands.observed(fader, level);
        if (capWatch.observed(fader, level)) {
            catalog.parameter(fader.id())
                    .ifPresent(known -> Futures.then(
                            commands.lowerToCap(known),
                            done -> {},
                            failure -> logger.debug(
                                    "{}: {} stays above maxGain: {}", line.peer(), fader.id(), failure.text())));
        }
    }

    private void goOnline(Identity identity) {
        connecting = null;
        unitWatch.start(identity);
        readings.use(catalog);
        audience.tell(listener -> listener.identified(identity));
        setStatus(online());
        commands.deviceReturned();
        liveness.start();
        poller.start();
        background.release();
        if (connectAgain && isOnline()) {
            reconnect();
        }
    }

    private void notConnected(ControlException failure, long startedAt) {
        connecting = null;
        if (isOnline() && failure.status().isEmpty()) {
            nextAttempt.set(RETRY, this::reconnect);
            return;
        }
        retryLater(statusAfter(failure));
        line.resetIfSilentSince(startedAt);
    }

    private void fellSilent() {
        retryLater(silence());
        line.shareSilence(station, liveness.silentSince());
        line.resetIfSilentSince(liveness.heardAt() + 1);
    }

    private void retryLater(DeviceStatus offline) {
        goOffline(offline);
        nextAttempt.set(
                offline.state() == DeviceStatus.State.MISCONFIGURED ? RETRY_IF_MISCONFIGURED : RETRY, this::reconnect);
    }

    private void goOffline(DeviceStatus offline) {
        connecting = null;
        setStatus(offline);
        nextAttempt.cancel();
        liveness.stop();
        unitWatch.stop();
        poller.stop();
        commands.deviceGone();
        station.hangUp();
        background.reset();
        readings.forget();
        capWatch.forget();
    }

    private DeviceStatus statusAfter(ControlException failure) {
        if (failure.reason() == ControlException.Reason.TIMEOUT) {
            return silence();
        }
        boolean misconfigured = failure.reason() == ControlException.Reason.MISCONFIGURED;
        return new DeviceStatus(
                misconfigured ? DeviceStatus.State.MISCONFIGURED : DeviceStatus.State.UNREACHABLE,
                List.of(failure.status().orElseGet(() -> Message.of("device.unusable", line.peer(), failure.text()))));
    }

    private DeviceStatus silence() {
        return new DeviceStatus(DeviceStatus.State.UNREACHABLE, List.of(driver.silence(line.peer())));
    }

    private DeviceStatus online() {
        return new DeviceStatus(DeviceStatus.State.ONLINE, List.copyOf(warnings.values()));
    }

    private void showWarnings() {
        if (isOnline()) {
            setStatus(online());
        }
    }

    private void setStatus(DeviceStatus next) {
        if (!next.equals(status)) {
            status = next;
            logger.debug("{}: {}", line.peer(), next);
            audience.tell(listener -> listener.statusChanged(next));
        }
    }
}
