/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.handler;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.bridge.LineBridgeHandler;
import org.openhab.binding.proaudio.internal.bridge.LineSource;
import org.openhab.binding.proaudio.internal.channel.ChannelPublisher;
import org.openhab.binding.proaudio.internal.channel.RiseGuard;
import org.openhab.binding.proaudio.internal.checkup.ReportHeader;
import org.openhab.binding.proaudio.internal.command.DeviceControl;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.Driver;
import org.openhab.binding.proaudio.internal.driver.Exchange;
import org.openhab.binding.proaudio.internal.line.Futures;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.View;
import org.openhab.binding.proaudio.internal.model.text.Message;
import org.openhab.binding.proaudio.internal.model.text.Numbers;
import org.openhab.binding.proaudio.internal.model.text.Texts;
import org.openhab.binding.proaudio.internal.settings.SettingException;
import org.openhab.binding.proaudio.internal.settings.Settings;
import org.openhab.binding.proaudio.internal.strip.Strip;
import org.openhab.binding.proaudio.internal.strip.Strips;
import org.openhab.binding.proaudio.internal.strip.model.LevelRequest;
import org.openhab.binding.proaudio.internal.thing.Configured;
import org.openhab.binding.proaudio.internal.thing.Equipment;
import org.openhab.binding.proaudio.internal.thing.StoredNumbers;
import org.openhab.binding.proaudio.internal.thing.ThingStatuses;
import org.openhab.binding.proaudio.internal.thing.ThingTypes;
import org.openhab.binding.proaudio.internal.thing.ThingUpdateQueue;
import org.openhab.core.config.core.Configuration;
import org.openhab.core.thing.Bridge;
import org.openhab.core.thing.Channel;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingStatus;
import org.openhab.core.thing.ThingStatusDetail;
import org.openhab.core.thing.ThingStatusInfo;
import org.openhab.core.thing.binding.BaseThingHandler;
import org.openhab.core.thing.binding.ThingHandlerCallback;
import org.openhab.core.thing.binding.ThingHandlerService;
import org.openhab.core.thing.binding.builder.ThingBuilder;
import org.openhab.core.types.Command;
import org.openhab.core.types.RefreshType;

/**
 * The life cycle of a device thing. A family adds its driver and its own actions, and nothing else.
 *
 * @param <D> the family's driver
 */
@NonNullByDefault
public abstract class DeviceHandler<D extends Driver<?>> extends BaseThingHandler implements Configured, Commandable {
    private final HandlerContext context;
    private final Family family;
    private final Object lifeCycle = new Object();
    private final RiseGuard riseGuard;
    private final FailureLog failures = new FailureLog(System::nanoTime);
    private final Runnable onBridgeRestart = this::bridgeRestarted;
    private @Nullable LineBridgeHandler bridge;
    private boolean awaitsBridge;
    private @Nullable ChannelPublisher publisher;

    private volatile Optional<DeviceControl<?>> latestDevice = Optional.empty();
    private volatile @Nullable RunningThing<D> run;

    protected DeviceHandler(Thing thing, HandlerContext context, Family family) {
        super(thing);
        this.context = context;
        this.family = family;
        riseGuard = new RiseGuard(context.dimensionedItems(), thing.getUID());
    }

    /** Throws a {@link SettingException} for a bad setting of the family's own. */
    protected abstract D createDriver(Settings settings, LineSource lines);

    /** The actions of every device, and the family's own. */
    @Override
    public abstract Collection<Class<? extends ThingHandlerService>> getServices();

    @Override
    public void initialize() {
        synchronized (lifeCycle) {
            context.add(this);
            context.dimensionedItems()
                    .watch(getThing().getUID(), () -> running().ifPresent(RunningThing::linksChanged));
            ThingBuilder builder = editThing();
            Optional<Configuration> tidied = StoredNumbers.tidied(getThing());
            tidied.ifPresent(builder::withConfiguration);
            Thing copy = builder.build();
            if (Equipment.DEVICE.tag(copy) || tidied.isPresent()) {
                updateThing(copy);
            }
            ThingHandlerCallback callback = getCallback();
            publisher = callback == null ? null : new ChannelPublisher(context.dispatcher(), callback, this::getThing);
            joinBridge();
        }
    }

    @Override
    public void dispose() {
        running().ifPresent(RunningThing::prepareToStop);
        synchronized (lifeCycle) {
            awaitsBridge = false;
            stop();
            Optional.ofNullable(publisher).ifPresent(ChannelPublisher::close);
            if (bridge != null) {
                bridge.removeRestartListener(onBridgeRestart);
                bridge = null;
            }
            context.remove(this);
            context.dimensionedItems().unwatch(getThing().getUID());
        }
    }

    /** openHAB passes null when the handler is gone for good. {@link #dispose} is also called when settings change. */
    @Override
    public void setCallback(@Nullable ThingHandlerCallback callback) {
        super.setCallback(callback);
        if (callback == null) {
            latestDevice = Optional.empty();
        }
    }

    @Override
    public void handleRemoval() {
        running().ifPresent(RunningThing::prepareToStop);
        synchronized (lifeCycle) {
            stop();
        }
        context.forget(getThing().getUID());
        super.handleRemoval();
    }

    @Override
    public void bridgeStatusChanged(ThingStatusInfo bridgeStatus) {
        synchronized (lifeCycle) {
            if (awaitsBridge) {
                joinBridge();
            }
        }
        running().ifPresent(RunningThing::bridgeStatusChanged);
    }

    @Override
    public void handleCommand(ChannelUID channel, Command command) {
        if (command instanceof RefreshType) {
            running().ifPresent(current -> current.refresh(channel.getId()));
        } else {
            send(channel.getId(), command);
        }
    }

    @Override
    public void channelLinked(ChannelUID channel) {
        running().ifPresent(RunningThing::linksChanged);
        // Sends REFRESH, so that a second item on an already polled channel gets a state too.
        super.channelLinked(channel);
    }

    @Override
    public void channelUnlinked(ChannelUID channel) {
        running().ifPresent(RunningThing::linksChanged);
    }

    @Override
    public Settings settings() {
        return new Settings(getConfig().getProperties());
    }

    public Family family() {
        return family;
    }

    /** Absent while a setting or the bridge is unusable. Each restart of the thing makes a new one. */
    public Optional<DeviceControl<?>> device() {
        return running().map(current -> current.device);
    }

    /** As {@link #device}, or else the last one that ran, which keeps mutes and lower levels for the next start. */
    public DeviceControl<?> latestDevice() {
        return latestDevice.orElseThrow(ControlException::disconnected);
    }

    @Override
    public CompletableFuture<Value> send(String id, Object command) {
        return Futures.attempt(() -> latestDevice
                        .map(device -> riseGuard.send(device, id, command))
                        .orElseGet(() -> owe(id, command)))
                .whenComplete((held, failure) -> {
                    if (failure == null) {
                        failures.succeeded(id);
                    } else {
                        logFailure(
                                id,
                                "Command " + Texts.shorten(command) + " to "
                                        + getThing().getUID() + ":" + Texts.shorten(id),
                                ControlException.of(failure),
                                mayMute(id, command));
                    }
                });
    }

    /** Asks the unit what its driver knows to ask, whatever the thing's status is, and writes nothing. */
    public CheckupReport checkUp() {
        ReportHeader about = CheckupReport.reportHeader(getThing(), getBridge(), getCallback(), context.version());
        synchronized (lifeCycle) {
            return running()
                    .map(current -> CheckupReport.of(about, current.checkUp()))
                    .orElseGet(() -> CheckupReport.withoutLine(about));
        }
    }

    public RiseGuard riseGuard() {
        return riseGuard;
    }

    @Override
    public void logFailure(String subject, String what, ControlException failure, boolean mutes) {
        failures.failed(subject, what, failure, mutes);
    }

    /** See {@link DeviceControl#perform}. */
    public <T> CompletableFuture<T> perform(BiFunction<D, Exchange, CompletableFuture<T>> job) {
        return whileRunning(current -> current.device.perform(exchange -> job.apply(current.driver, exchange)));
    }

    /** See {@link DeviceControl#performAlone}. */
    public <T> CompletableFuture<T> performAlone(BiFunction<D, Exchange, CompletableFuture<T>> job) {
        return whileRunning(current -> current.device.performAlone(exchange -> job.apply(current.driver, exchange)));
    }

    /** See {@link DeviceControl#maintain}. */
    public <T> CompletableFuture<T> maintain(BiFunction<D, Exchange, CompletableFuture<T>> job) {
        return whileRunning(current -> current.device.maintain(exchange -> job.apply(current.driver, exchange)));
    }

    /** A thing that is moved under a disabled bridge keeps its handler, which openHAB does not initialize again. */
    private void joinBridge() {
        awaitsBridge = false;
        Bridge parent = getBridge();
        if (parent != null && parent.getHandler() instanceof LineBridgeHandler handler) {
            bridge = handler;
            handler.addRestartListener(onBridgeRestart);
            start(handler);
        } else if (getThing().getBridgeUID() == null) {
            refuse(Message.of("device.no-bridge", bridgeNames()));
        } else {
            awaitsBridge = true;
            forgetStates();
            show(ThingStatus.OFFLINE, ThingStatusDetail.BRIDGE_UNINITIALIZED, null);
        }
    }

    private void bridgeRestarted() {
        synchronized (lifeCycle) {
            LineBridgeHandler parent = bridge;
            if (parent != null
                    && parent.lines()
                            .filter(lines -> running()
                                    .filter(current -> current.uses(lines))
                                    .isPresent())
                            .isEmpty()) {
                stop();
                start(parent);
            }
        }
    }

    void show(ThingStatus status, ThingStatusDetail detail, @Nullable String text) {
        if (ThingStatuses.isNews(getThing(), status, detail, text)) {
            updateStatus(status, detail, text);
        }
    }

    /** Updates the thing's channels and properties, but only if they changed. */
    void reshape(List<Channel> channels, Map<String, String> properties) {
        Thing present = getThing();
        boolean isNew = !channels.equals(present.getChannels()) || !properties.equals(present.getProperties());
        if (isNew && !ThingStatuses.isStopping(present)) {
            updateThing(editThing()
                    .withChannels(channels)
                    .withProperties(properties)
                    .build());
        }
    }

    private void start(LineBridgeHandler parent) {
        LineSource lines = parent.lines().orElse(null);
        ThingHandlerCallback callback = getCallback();
        ChannelPublisher channels = publisher;
        if (lines == null || callback == null || channels == null) {
            forgetStates();
            show(ThingStatus.OFFLINE, ThingStatusDetail.BRIDGE_OFFLINE, null);
        } else if (!family.media().contains(lines.medium())) {
            refuse(Message.of(
                    "device.wrong-bridge", ThingTypes.bridge(lines.medium()).getId(), bridgeNames()));
        } else {
            try {
                RunningThing<D> started = new RunningThing<>(
                        this, context, callback, parent, lines, new ThingUpdateQueue(scheduler), channels);
                latestDevice = Optional.of(started.device);
                run = started;
                show(ThingStatus.UNKNOWN, ThingStatusDetail.NONE, null);
                started.start();
                context.deviceChanged(this);
            } catch (SettingException e) {
                refuse(e.text());
            }
        }
    }

    private void stop() {
        Optional<RunningThing<D>> stopping = running();
        run = null;
        stopping.ifPresent(current -> {
            current.stop();
            context.deviceChanged(this);
        });
    }

    /** Keeps a mute or a lower level for a thing that has not run since openHAB started, and so has no catalog yet. */
    private CompletableFuture<Value> owe(String id, Object command) {
        Strips strips = context.strips().of(getThing().getUID().getAsString());
        Optional<Double> level = Numbers.parse(command.toString()).filter(any -> id.endsWith("#" + Role.GAIN.id()));
        boolean mutes = id.endsWith(Role.MUTE.id())
                && Texts.parseSwitch(command.toString()).orElse(false);
        if (getThing().getChannel(id) == null || level.isEmpty() && !mutes) {
            throw ControlException.disconnected();
        }
        return strips.submit(() -> {
            Strip strip = strips.strip(Parameter.faderIdOf(id));
            return mutes
                    ? strip.mute(strips.nextOrder())
                    : strip.setLevel(LevelRequest.atMost(level.orElseThrow()), strips.nextOrder());
        });
    }

    private void refuse(Message why) {
        forgetStates();
        show(
                ThingStatus.OFFLINE,
                ThingStatusDetail.CONFIGURATION_ERROR,
                context.texts().statusText(Stream.of(why)));
    }

    private void forgetStates() {
        Optional.ofNullable(publisher).ifPresent(channels -> channels.forget(this::view));
    }

    private Optional<View> view(String id) {
        return latestDevice.flatMap(device -> device.find(id));
    }

    private boolean mayMute(String id, Object command) {
        String word = Texts.normalize(command.toString());
        return Texts.parseSwitch(word).orElse("toggle".equals(word))
                && view(id).map(view -> view.parameter().role() == Role.MUTE)
                        .orElseGet(() -> id.endsWith(Role.MUTE.id()));
    }

    private String bridgeNames() {
        return family.media().stream()
                .map(medium -> ThingTypes.bridge(medium).getId())
                .collect(Collectors.joining(", "));
    }

    private Optional<RunningThing<D>> running() {
        return Optional.ofNullable(run);
    }

    private <T> CompletableFuture<T> whileRunning(Function<RunningThing<D>, CompletableFuture<T>> task) {
        return running().map(task).orElseGet(() -> CompletableFuture.failedFuture(ControlException.disconnected()));
    }
}
