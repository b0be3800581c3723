/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.channel.ChannelPublisher;
import org.openhab.binding.proaudio.internal.channel.RiseGuard;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.handler.Commandable;
import org.openhab.binding.proaudio.internal.handler.FailureLog;
import org.openhab.binding.proaudio.internal.handler.HandlerContext;
import org.openhab.binding.proaudio.internal.line.Futures;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.text.Texts;
import org.openhab.binding.proaudio.internal.settings.Settings;
import org.openhab.binding.proaudio.internal.thing.Configured;
import org.openhab.binding.proaudio.internal.thing.Equipment;
import org.openhab.binding.proaudio.internal.thing.StatusMarkup;
import org.openhab.binding.proaudio.internal.thing.ThingStatuses;
import org.openhab.binding.proaudio.internal.thing.ThingTypes;
import org.openhab.binding.proaudio.internal.thing.ThingUpdateQueue;
import org.openhab.binding.proaudio.internal.zone.control.Zone;
import org.openhab.binding.proaudio.internal.zone.control.ZoneChannel;
import org.openhab.core.thing.Channel;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingStatus;
import org.openhab.core.thing.ThingStatusDetail;
import org.openhab.core.thing.ThingTypeUID;
import org.openhab.core.thing.binding.BaseThingHandler;
import org.openhab.core.thing.binding.ThingHandlerCallback;
import org.openhab.core.thing.binding.ThingHandlerService;
import org.openhab.core.types.Command;
import org.openhab.core.types.RefreshType;

/** The life cycle of a zone thing. */
@NonNullByDefault
public final class ZoneHandler extends BaseThingHandler implements Commandable, Configured {
    public static final ThingTypeUID THING_TYPE = ThingTypes.of("zone");

    private final HandlerContext context;
    private final Zones zones;
    private final RiseGuard riseGuard;
    private final FailureLog failures = new FailureLog(System::nanoTime);
    private Optional<ChannelPublisher> publisher = Optional.empty();
    private volatile Optional<RunningZone> run = Optional.empty();

    public ZoneHandler(Thing thing, HandlerContext context, Zones zones) {
        super(thing);
        this.context = context;
        this.zones = zones;
        riseGuard = new RiseGuard(context.dimensionedItems(), thing.getUID());
    }

    @Override
    public Collection<Class<? extends ThingHandlerService>> getServices() {
        return List.of(ZoneActions.class);
    }

    @Override
    public void initialize() {
        ThingHandlerCallback callback = getCallback();
        if (callback == null) {
            return;
        }
        List<Channel> complete = ZoneChannelUpgrade.completed(getThing(), callback);
        Thing copy = editThing().withChannels(complete).build();
        if (Equipment.ZONE.tag(copy) || !complete.equals(getThing().getChannels())) {
            updateThing(copy);
        }
        zones.add(this);
        context.dimensionedItems().watch(getThing().getUID(), () -> run.ifPresent(RunningZone::linksChanged));
        ChannelPublisher channels = new ChannelPublisher(context.dispatcher(), callback, this::getThing);
        publisher = Optional.of(channels);
        RunningZone started =
                new RunningZone(this, context, zones, callback, new ThingUpdateQueue(scheduler), channels);
        run = Optional.of(started);
        show(ThingStatus.UNKNOWN, ThingStatusDetail.NONE, null);
        started.start();
    }

    @Override
    public void dispose() {
        stop();
        publisher.ifPresent(ChannelPublisher::close);
        zones.remove(this);
        context.dimensionedItems().unwatch(getThing().getUID());
    }

    @Override
    public void handleRemoval() {
        stop();
        zones.thingDeleted(getThing().getUID());
        super.handleRemoval();
    }

    @Override
    public void handleCommand(ChannelUID channel, Command command) {
        if (command instanceof RefreshType) {
            zone().ifPresent(zone -> zone.refresh(channel.getId()));
        } else {
            send(channel.getId(), command);
        }
    }

    @Override
    public void channelLinked(ChannelUID channel) {
        run.ifPresent(RunningZone::linksChanged);
        super.channelLinked(channel);
    }

    @Override
    public void channelUnlinked(ChannelUID channel) {
        run.ifPresent(RunningZone::linksChanged);
    }

    @Override
    public Settings settings() {
        return new Settings(getConfig().getProperties());
    }

    /** Absent while the thing is stopped. Each restart of the thing makes a new one. */
    public Optional<Zone> zone() {
        return run.map(current -> current.zone);
    }

    @Override
    public CompletableFuture<Value> send(String id, Object command) {
        return Futures.attempt(() -> riseGuard.send(runningZone(), id, command)).whenComplete((held, failure) -> {
            if (failure == null) {
                failures.succeeded(id);
            } else {
                String what = "Command " + Texts.shorten(command) + " to "
                        + getThing().getUID() + ":" + Texts.shorten(id);
                logFailure(id, what, ControlException.of(failure), maySilence(id, command));
            }
        });
    }

    public RiseGuard riseGuard() {
        return riseGuard;
    }

    @Override
    public void logFailure(String subject, String what, ControlException failure, boolean mutes) {
        failures.failed(subject, what, failure, mutes);
    }

    /** Throws a {@link ControlException} that says why there is none. */
    public Zone runningZone() {
        return zone().orElseThrow(() -> ControlException.refused(
                "The zone is not running: " + StatusMarkup.plainText(getThing().getStatusInfo())));
    }

    void show(ThingStatus status, ThingStatusDetail detail, @Nullable String text) {
        if (ThingStatuses.isNews(getThing(), status, detail, text)) {
            updateStatus(status, detail, text);
        }
    }

    void reshape(List<Channel> channels) {
        if (!ThingStatuses.isStopping(getThing())) {
            updateThing(editThing().withChannels(channels).build());
        }
    }

    private void stop() {
        Optional<RunningZone> stopping = run;
        run = Optional.empty();
        stopping.ifPresent(RunningZone::stop);
    }

    private static boolean maySilence(String id, Object command) {
        Optional<Boolean> on = Texts.parseSwitch(command.toString());
        return ZoneChannel.of(id)
                .filter(channel -> channel.isMutingCommand(Value.of(on.orElse(channel != ZoneChannel.POWER))))
                .isPresent();
    }
}
