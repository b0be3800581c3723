/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.handler;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.bridge.LineBridgeHandler;
import org.openhab.binding.proaudio.internal.bridge.LineSource;
import org.openhab.binding.proaudio.internal.channel.ChannelDescription;
import org.openhab.binding.proaudio.internal.channel.ChannelLayout;
import org.openhab.binding.proaudio.internal.channel.ChannelPublisher;
import org.openhab.binding.proaudio.internal.channel.ChannelTypes;
import org.openhab.binding.proaudio.internal.channel.UnmatchedSettings;
import org.openhab.binding.proaudio.internal.checkup.Checkup;
import org.openhab.binding.proaudio.internal.command.DeviceControl;
import org.openhab.binding.proaudio.internal.device.DeviceListener;
import org.openhab.binding.proaudio.internal.device.DeviceSettings;
import org.openhab.binding.proaudio.internal.device.DeviceStatus;
import org.openhab.binding.proaudio.internal.device.Subscription;
import org.openhab.binding.proaudio.internal.driver.Driver;
import org.openhab.binding.proaudio.internal.driver.Identity;
import org.openhab.binding.proaudio.internal.line.Line;
import org.openhab.binding.proaudio.internal.model.Alarm;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.View;
import org.openhab.binding.proaudio.internal.model.text.Message;
import org.openhab.binding.proaudio.internal.settings.SettingException;
import org.openhab.binding.proaudio.internal.settings.Settings;
import org.openhab.binding.proaudio.internal.thing.ThingStatuses;
import org.openhab.binding.proaudio.internal.thing.ThingUpdateQueue;
import org.openhab.binding.proaudio.internal.thing.UnknownSettings;
import org.openhab.core.thing.Channel;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.binding.ThingHandlerCallback;

/**
 * A device thing from one start to the next stop: its driver and device, and the publishing of their values to its
 * channels.
 */
@NonNullByDefault
final class RunningThing<D extends Driver<?>> implements DeviceListener {
    /** openHAB warns of a handler that takes 5 s to stop. */
    private static final Duration LONGEST_STOP = Duration.ofSeconds(3);

    final D driver;
    final DeviceControl<?> device;

    private final DeviceHandler<D> handler;
    private final HandlerContext context;
    private final ThingHandlerCallback callback;
    private final LineBridgeHandler bridge;
    private final LineSource lines;
    private final Line line;
    private final ThingUpdateQueue updates;
    private final ChannelPublisher publisher;
    private final List<Message> warnings;
    private final Subscription subscription;
    private final AtomicBoolean linksAreDue = new AtomicBoolean();
    private volatile Map<String, ChannelUID> linked = Map.of();

    private volatile Optional<Identity> identity;
    private Optional<Checkup<?>> checkup = Optional.empty();
    private List<Message> unmatched;
    private DeviceStatus shown = DeviceStatus.CONNECTING;
    private boolean firstStatus = true;

    /** Throws a {@link SettingException} for a bad setting, with nothing left to close. */
    RunningThing(
            DeviceHandler<D> handler,
            HandlerContext context,
            ThingHandlerCallback callback,
            LineBridgeHandler bridge,
            LineSource lines,
            ThingUpdateQueue updates,
            ChannelPublisher publisher) {
        this.handler = handler;
        this.context = context;
        this.callback = callback;
        this.bridge = bridge;
        this.lines = lines;
        this.updates = updates;
        this.publisher = publisher;
        Thing thing = handler.getThing();
        warnings = UnknownSettings.check(thing, callback);
        Settings settings = handler.settings();
        identity = context.identities().load(thing.getUID());
        driver = handler.createDriver(settings, lines);
        DeviceSettings shared = DeviceSettings.read(settings, channelSettings(thing), driver);
        unmatched = UnmatchedSettings.warnings(shared, driver::largestCatalog);
        line = lines.acquire(settings, handler.family().port());
        try {
            Driver<?> anyDriver = driver;
            device = new DeviceControl<>(
                    line,
                    anyDriver,
                    shared,
                    identity.orElseGet(() -> Identity.UNKNOWN),
                    context.strips().of(thing.getUID().getAsString()));
        } catch (RuntimeException e) {
            lines.release(line);
            throw e;
        }
        subscription = device.subscribe(this);
    }

    void start() {

        updates.runNow(() -> layOut(Identity.UNKNOWN));
        device.start();
    }

    /**
     * Lets what is on its way down arrive, and ends announcements. After the stop nothing could, and the room would
     * stay loud. It waits only if there is any of that, and the device is online.
     */
    void prepareToStop() {
        List<CompletableFuture<Boolean>> waits =
                new ArrayList<>(context.release(handler.getThing().getUID()));
        waits.add(device.finishFalls());
        // An announcement that has ended adds falls of its own.
        CompletableFuture<Boolean> last = CompletableFuture.allOf(waits.toArray(CompletableFuture<?>[]::new))
                .thenCompose(released -> device.finishFalls());
        last.completeOnTimeout(false, LONGEST_STOP.toMillis(), TimeUnit.MILLISECONDS)
                .join();
        waits.forEach(wait -> wait.complete(false));
    }

    void stop() {
        checkup.ifPresent(Checkup::cancel);
        subscription.close();
        updates.stop();
        device.close();
        lines.release(line);
        context.strips().flush();
    }

    /** Starts a check-up, or gives the one that is under way. Not to be called during {@link #stop}. */
    Checkup<?> checkUp() {
        if (checkup.filter(running -> !running.result().isDone()).isEmpty()) {
            Driver<?> fresh = handler.createDriver(handler.settings(), lines);
            Checkup<?> started = new Checkup<>(
                    line,
                    fresh,
                    driver,
                    identity.orElseGet(() -> Identity.UNKNOWN),
                    device.settings()::isChannel,
                    device.status().isOnline());
            checkup = Optional.of(started);
            started.start();
        }
        return checkup.get();
    }

    boolean uses(LineSource candidate) {
        return lines == candidate;
    }

    /** Links change by the hundred at start-up, and each update goes through all channels, so updates are merged. */
    void linksChanged() {
        if (linksAreDue.compareAndSet(false, true)) {
            updates.post(() -> {
                linksAreDue.set(false);
                watchLinks();
                show(shown);
            });
        }
    }

    void refresh(String id) {
        subscription.refresh(id);
    }

    /**
     * Shows the last shown status again, since its detail depends on the bridge. A newer one must wait for its
     * channels.
     */
    void bridgeStatusChanged() {
        updates.post(() -> show(shown));
    }

    @Override
    public void statusChanged(DeviceStatus status) {
        if (firstStatus && !status.isOnline()) {
            publisher.forget(device.catalog()::view);
        }
        firstStatus = false;
        updates.post(() -> show(status));
    }

    @Override
    public void identified(Identity told) {
        updates.post(() -> {
            Identity before = identity.orElse(Identity.UNKNOWN);
            // Keeps the known properties if none came: the reply with them may have been lost.
            Identity now = told.properties().isEmpty() ? new Identity(before.properties(), told.facts()) : told;
            if (!identity.equals(Optional.of(now))) {
                identity = Optional.of(now);
                context.identities().save(handler.getThing().getUID(), now);
            }
            layOut(before);
        });
    }

    @Override
    public void published(View view, Value value) {
        ChannelUID channel = linked.get(view.id());
        if (channel != null) {
            publisher.publish(channel, view, value);
        }
    }

    @Override
    public void repeated(View view, Value value) {
        ChannelUID channel = linked.get(view.id());
        if (channel != null) {
            publisher.repeat(channel, view, value);
        }
    }

    @Override
    public void alarmChanged(Alarm alarm, boolean raised) {
        // Queued behind the update of the channels, which creates the trigger channel.
        updates.post(() -> publisher.trigger(
                channel(ChannelTypes.ALARM_TRIGGER), (raised ? "RAISED " : "CLEARED ") + alarm.name()));
    }

    @Override
    public void optionsChanged(String parameterId) {
        updates.post(() -> device.catalog()
                .view(parameterId)
                .ifPresent(view ->
                        context.optionsChanged(channel(parameterId), new ChannelDescription(device, view).options())));
    }

    private void layOut(Identity before) {
        Thing thing = handler.getThing();
        Map<String, String> properties = new HashMap<>(thing.getProperties());
        properties.keySet().removeAll(before.properties().keySet());
        identity.ifPresent(known -> properties.putAll(known.properties()));
        handler.reshape(
                new ChannelLayout(thing, callback).channels(device.catalog(), device.settings(), identity.isPresent()),
                properties);
        watchLinks();
        if (identity.isPresent()) {
            unmatched = UnmatchedSettings.warnings(device.settings(), device::catalog);
        }
    }

    private void watchLinks() {
        Map<String, ChannelUID> now = handler.getThing().getChannels().stream()
                .map(Channel::getUID)
                .filter(callback::isChannelLinked)
                .collect(Collectors.toMap(this::idOf, Function.identity()));
        linked = Map.copyOf(now);
        subscription.watch(now.keySet());
    }

    /** The catalog's own string where it has one: equal devices share it, and each poll looks it up. */
    private String idOf(ChannelUID channel) {
        String id = channel.getId();
        return device.find(id).map(View::id).filter(id::equals).orElseGet(() -> id);
    }

    private void show(DeviceStatus status) {
        shown = status;

        boolean udpIsOpen = lines.medium() == Medium.UDP && bridge.isOpen();
        handler.show(
                ThingStatuses.status(status.state()),
                ThingStatuses.detail(status.state(), udpIsOpen),
                context.texts()
                        .statusText(Stream.of(
                                        status.details(),
                                        warnings,
                                        unmatched,
                                        handler.riseGuard().warnings(device, handler.getThing()))
                                .flatMap(List::stream)));
    }

    private ChannelUID channel(String id) {
        return new ChannelUID(handler.getThing().getUID(), id);
    }

    private static Map<String, Settings> channelSettings(Thing thing) {
        return thing.getChannels().stream()
                .filter(channel -> !channel.getConfiguration().getProperties().isEmpty())
                .collect(Collectors.toMap(
                        channel -> channel.getUID().getId(),
                        channel -> new Settings(channel.getConfiguration().getProperties())));
    }
}
