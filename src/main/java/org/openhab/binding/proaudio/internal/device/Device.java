/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.device;

import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.Driver;
import org.openhab.binding.proaudio.internal.driver.DriverContext;
import org.openhab.binding.proaudio.internal.driver.Identity;
import org.openhab.binding.proaudio.internal.driver.Job;
import org.openhab.binding.proaudio.internal.line.Attachment;
import org.openhab.binding.proaudio.internal.line.Countdown;
import org.openhab.binding.proaudio.internal.line.Futures;
import org.openhab.binding.proaudio.internal.line.Line;
import org.openhab.binding.proaudio.internal.line.Priority;
import org.openhab.binding.proaudio.internal.line.Traffic;
import org.openhab.binding.proaudio.internal.model.Alarm;
import org.openhab.binding.proaudio.internal.model.Option;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.View;
import org.openhab.binding.proaudio.internal.model.text.Message;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Brings a device online, keeps it there, and takes it offline. Call it on the line's strand; only subscriptions may be
 * used from any thread.
 */
@NonNullByDefault
public final class Device<A> implements DriverContext, Attachment.Owner, ExchangeFactory {
    /** How the device's strips learn of its status and readings. */
    public interface Observer {
        void cameOnline();

        void wentOffline();

        /** The device answers after a silence that was long enough for a reboot. */
        void mayHaveReloaded();

        /** Every reading of a gain, a mute or standby; undefined if the device no longer reports it. */
        void valueSeen(Parameter<?> parameter, Value value);
    }

    private static final Duration RETRY = Duration.ofSeconds(1);
    private static final Duration RETRY_IF_MISCONFIGURED = Duration.ofSeconds(5);

    private final Logger logger = LoggerFactory.getLogger(Device.class);
    private final Line line;
    private final Driver<A> driver;
    private final DeviceSettings settings;
    private final Subscribers subscribers = new Subscribers();
    private final CapWatch capWatch;
    private final Attachment attachment;
    private final Readings<A> readings;
    private final Poller<A> poller;
    private final Liveness liveness;
    private final UnitWatch unitWatch;
    private final BackgroundJobs background;
    private final Countdown nextAttempt;
    private final Map<String, Message> warnings = new TreeMap<>();
    private final WarningLog warningLog;

    private volatile DeviceStatus status = DeviceStatus.CONNECTING;
    private @Nullable DeviceExchange connecting;
    private boolean connectAgain;
    private Optional<Observer> observer = Optional.empty();

    /** {@code stored} is what the device said of itself before a restart, or {@link Identity#UNKNOWN}. */
    public Device(Line line, Driver<A> driver, DeviceSettings settings, Identity stored) {
        this.line = line;
        this.driver = driver;
        this.settings = settings;
        driver.knownUnit().ifPresent(unit -> unit.remember(stored));
        attachment = new Attachment(line, driver, this);
        readings = new Readings<>(settings, subscribers, driver.setUpFor(stored), this::valueSeen);
        nextAttempt = line.countdown();
        warningLog = new WarningLog(line);
        capWatch = new CapWatch(settings, this, this::wantsChanged);
        liveness = new Liveness(line, driver, this, settings.refreshInterval(), this::fellSilent);
        poller = new Poller<>(line, driver, this, readings, liveness, subscribers, capWatch);
        background = new BackgroundJobs(line, this);
        unitWatch =
                new UnitWatch(line, attachment, driver, this, liveness, settings.refreshInterval(), this::jobFailed);
    }

    public void start(Observer strips) {
        observer = Optional.of(strips);
        line.attach(attachment);
    }

    public void close() {
        goOffline(DeviceStatus.CONNECTING);
        line.detach(attachment);
    }

    public Subscription subscribe(DeviceListener listener) {
        Subscription subscription = new Subscription(this, listener);
        subscribers.add(subscription);
        return subscription;
    }

    public DeviceStatus status() {
        return status;
    }

    /** The cache of the device's values, which commands read and update. */
    public Readings<A> readings() {
        return readings;
    }

    /** In nanoseconds. */
    public long readValidity() {
        return attachment.readValidity();
    }

    public Traffic traffic() {
        return attachment.traffic();
    }

    /** Reads many parameters once, and gives, by id, the values that arrived in time. */
    public CompletableFuture<Map<String, Value>> read(
            List<Parameter<A>> parameters, Priority priority, Duration timeLimit) {
        return new BulkRead<>(line, driver, this, readings, priority, timeLimit).of(parameters);
    }

    /** The strips of the other devices of its family on its line. */
    public List<Observer> neighbours() {
        return line.familyOf(attachment).stream()
                .flatMap(owner -> owner instanceof Device<?> other ? other.observer.stream() : Stream.<Observer>empty())
                .toList();
    }

    /** Whether to ping about every 2 s, so that the 3 s of silence of a reboot are always noticed. */
    public void askOften(boolean often) {
        liveness.askOften(often, isOnline());
    }

    /** A recall may have changed anything, so reads under way are stale and new ones are due. */
    public void everythingChanged() {
        readings.everythingChanged();
        refresh();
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
    public void answered(long sentAt) {
        boolean wasAway = isOnline() && liveness.wasSilentBefore(sentAt);
        boolean hasLostFrames = isOnline() && liveness.isSilent();
        liveness.heard();
        if (wasAway || hasLostFrames) {
            poller.refreshPushed();
        }
        if (wasAway) {
            observer.ifPresent(Observer::mayHaveReloaded);
        }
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
        return attachment.offer(reply);
    }

    @Override
    public void report(Parameter<?> parameter, Value value) {
        readings.report(parameter, value, readings.tick(), true);
    }

    @Override
    public void reportAlarms(Collection<Alarm> active) {
        readings.reportAlarms(active, readings.tick(), true);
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
                        readings.use(driver.setUpFor(identity));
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
        Message before = warnings.put(topic, text);
        if (before == null) {
            warningLog.raised(topic, text);
        } else if (!text.equals(before)) {
            warningLog.changed(topic, text);
        }
        showWarnings();
    }

    @Override
    public void clearWarning(String topic) {
        if (warnings.remove(topic) != null) {
            warningLog.cleared(topic);
            showWarnings();
        }
    }

    @Override
    public long nanoTime() {
        return line.nanoTime();
    }

    @Override
    public DeviceExchange open(Priority priority) {
        return new DeviceExchange(attachment, priority, this, readings, settings, this::jobFailed);
    }

    @Override
    public boolean isOnline() {
        return status.isOnline();
    }

    void watchChanged(Subscription subscription, List<String> fresh) {
        line.execute(() -> {
            wantsChanged();
            publishAndRead(subscription, fresh);
        });
    }

    void repeat(Subscription subscription, String id) {
        line.execute(() -> publishAndRead(subscription, List.of(id)));
    }

    void unsubscribe(Subscription subscription) {
        subscribers.remove(subscription);
        line.execute(this::wantsChanged);
    }

    private void publishAndRead(Subscription subscription, List<String> ids) {
        List<View> views =
                ids.stream().flatMap(id -> readings.catalog().view(id).stream()).toList();
        for (View view : views) {
            // A gain that was not polled may be hours old, so it is published only after a new read.
            if (readings.value(view).isDefined() && view.parameter().role() != Role.GAIN) {
                subscription.tell(listener -> listener.published(view, readings.value(view)));
            }
        }
        refresh(views.stream().map(View::parameter).toList());
    }

    private void wantsChanged() {
        poller.watchChanged();
    }

    private void jobFailed(ControlException failure) {
        if (isOnline() && failure.status().isPresent()) {
            retryLater(statusAfter(failure));
        }
    }

    private void valueSeen(Parameter<?> parameter, Value value) {
        if (parameter.role() == Role.GAIN && value.isDefined()) {
            capWatch.observed(parameter, value);
        }
        observer.ifPresent(present -> present.valueSeen(parameter, value));
    }

    private void goOnline(Identity identity) {
        connecting = null;
        unitWatch.start(identity);
        subscribers.tell(listener -> listener.identified(identity));
        setStatus(online());
        observer.ifPresent(Observer::cameOnline);
        liveness.start();
        poller.start(settings.refreshInterval(), settings.meterInterval());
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
        line.shareSilence(attachment, liveness.silentSince());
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
        observer.ifPresent(Observer::wentOffline);
        attachment.hangUp();
        background.reset();
        readings.forget();
        capWatch.forget();
        warningLog.flush();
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
            readings.setOnline(next.isOnline());
            logger.debug("{}: {}", line.peer(), next);
            subscribers.tell(listener -> listener.statusChanged(next));
        }
    }
}
