/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.audio.Room;
import org.openhab.binding.proaudio.internal.audio.RoomSinks;
import org.openhab.binding.proaudio.internal.channel.ChannelPublisher;
import org.openhab.binding.proaudio.internal.device.DeviceStatus;
import org.openhab.binding.proaudio.internal.handler.HandlerContext;
import org.openhab.binding.proaudio.internal.model.Numeric;
import org.openhab.binding.proaudio.internal.model.View;
import org.openhab.binding.proaudio.internal.model.text.Message;
import org.openhab.binding.proaudio.internal.settings.SettingException;
import org.openhab.binding.proaudio.internal.thing.ThingStatuses;
import org.openhab.binding.proaudio.internal.thing.ThingTypes;
import org.openhab.binding.proaudio.internal.thing.ThingUpdateQueue;
import org.openhab.binding.proaudio.internal.thing.UnknownSettings;
import org.openhab.binding.proaudio.internal.zone.control.Zone;
import org.openhab.binding.proaudio.internal.zone.control.ZoneChannel;
import org.openhab.binding.proaudio.internal.zone.control.ZoneView;
import org.openhab.binding.proaudio.internal.zone.stored.ZoneMemory;
import org.openhab.binding.proaudio.internal.zone.stored.ZoneSettings;
import org.openhab.core.thing.Channel;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingUID;
import org.openhab.core.thing.binding.ThingHandlerCallback;
import org.openhab.core.thing.type.ChannelTypeUID;

/** A zone thing from one start to the next stop, and the way from its {@link Zone} to its channels. */
@NonNullByDefault
final class RunningZone implements Zone.Listener {
    final Zone zone;

    private final ZoneHandler handler;
    private final HandlerContext context;
    private final ZoneStore store;
    private final ThingHandlerCallback callback;
    private final ThingUpdateQueue updates;
    private final ChannelPublisher publisher;
    private final ThingUID uid;
    private final List<Message> warnings = new ArrayList<>();
    private final Runnable stopListening;
    private final RoomSinks sinks;
    private Runnable withdrawSink = () -> {};
    private ZoneMemory stored;

    /** It runs even with a bad setting, so that it can still be silenced. */
    RunningZone(
            ZoneHandler handler,
            HandlerContext context,
            Zones zones,
            ThingHandlerCallback callback,
            ThingUpdateQueue updates,
            ChannelPublisher publisher) {
        this.handler = handler;
        this.context = context;
        this.callback = callback;
        this.updates = updates;
        this.publisher = publisher;
        store = zones.store;
        sinks = zones.sinks;
        uid = handler.getThing().getUID();
        Optional<Message> mistake = Optional.empty();
        try {
            refuseChannelSettings(handler.getThing());
            warnings.addAll(UnknownSettings.check(handler.getThing(), callback));
        } catch (SettingException e) {
            mistake = Optional.of(e.text());
        }
        stored = store.load(uid);
        zone = new Zone(
                zones.coordinator,
                Zones.asZone(handler.getThing()),
                ZoneSettings.read(handler.settings(), mistake),
                stored);
        stopListening = zone.listen(this);
    }

    void start() {
        zone.start();
        zone.settings().announceSink().ifPresent(wired -> {
            Room room = new ZoneRoom(Zones.asZone(handler.getThing()), zone, () -> updates.post(this::showStatus));
            withdrawSink = sinks.offer(room, wired);
        });
        linksChanged();
        updates.runNow(this::showAll);
    }

    void stop() {
        withdrawSink.run();
        zone.close();
        stopListening.run();
        updates.stop();
        save();
    }

    void linksChanged() {
        updates.post(() -> zone.showMeter(callback.isChannelLinked(channel(ZoneChannel.LEVEL))));
        updates.post(this::showStatus);
    }

    @Override
    public void changed(ZoneView before, ZoneView now) {
        Stream.of(ZoneChannel.values())
                .filter(channel -> !now.value(channel).equals(before.value(channel)))
                .forEach(channel -> repeat(channel, now));
        if (!now.selector().equals(before.selector()) || !now.sources().equals(before.sources())) {
            updates.post(this::showSource);
        }
        if (!now.status().equals(before.status())
                || !now.views().keySet().equals(before.views().keySet())) {
            updates.post(this::showJoined);
            updates.post(this::showStatus);
        }
    }

    @Override
    public void repeat(ZoneChannel channel, ZoneView now) {
        now.view(channel).ifPresent(view -> publisher.publish(channel(channel), view, now.value(channel)));
    }

    @Override
    public void remember(ZoneMemory memory) {
        updates.post(this::save);
    }

    private synchronized void save() {
        ZoneMemory memory = zone.memory();
        if (!memory.equals(stored)) {
            stored = memory;
            store.save(uid, memory);
        }
    }

    private void showAll() {
        showSource();
        showJoined();
        showStatus();
        Stream.of(ZoneChannel.values()).forEach(channel -> zone.refresh(channel.id()));
    }

    private void showStatus() {
        DeviceStatus status = zone.view().status();
        handler.show(
                ThingStatuses.status(status.state()),
                ThingStatuses.detail(status.state(), true),
                context.texts()
                        .statusText(Stream.of(
                                        status.details(),
                                        warnings,
                                        zone.settings().announceSink().flatMap(sinks::problem).stream()
                                                .toList(),
                                        handler.riseGuard().warnings(zone, handler.getThing()))
                                .flatMap(List::stream)));
    }

    /** The channel has the item type of its selector, and stays as it is while that is not known. */
    private void showSource() {
        ChannelUID id = channel(ZoneChannel.SOURCE);
        ZoneView view = zone.view();
        Optional<Channel> present = Optional.ofNullable(handler.getThing().getChannel(id));
        Optional<Channel> wanted = view.view(ZoneChannel.SOURCE)
                .map(known -> sourceChannel(known, present))
                .or(() -> present.filter(kept ->
                        zone.settings().hasSource() || zone.settings().mistake().isPresent()));
        replace(id, present, wanted);
        view.view(ZoneChannel.SOURCE)
                .ifPresent(known -> context.optionsChanged(id, ZoneDescriptions.sourceOptions(view)));
    }

    /**
     * Only a zone of zones has it. It stays while a member is absent or a setting is bad, since either may hide a
     * zone.
     */
    private void showJoined() {
        ChannelUID id = channel(ZoneChannel.JOINED);
        ZoneView view = zone.view();
        Optional<Channel> present = Optional.ofNullable(handler.getThing().getChannel(id));
        boolean hasRooms = view.view(ZoneChannel.JOINED).isPresent();
        if (hasRooms && present.isEmpty()) {
            ChannelTypeUID type = new ChannelTypeUID(ThingTypes.BINDING_ID, id.getId());
            replace(
                    id,
                    present,
                    Optional.of(callback.createChannelBuilder(id, type).build()));
        } else if (!hasRooms
                && view.status().isOnline()
                && view.status().details().isEmpty()) {
            replace(id, present, Optional.empty());
        }
    }

    private void replace(ChannelUID id, Optional<Channel> present, Optional<Channel> wanted) {
        if (!wanted.equals(present)) {
            List<Channel> channels = new ArrayList<>(handler.getThing().getChannels());
            present.ifPresent(channels::remove);
            wanted.ifPresent(channels::add);
            handler.reshape(channels);
            zone.refresh(id.getId());
        }
    }

    private Channel sourceChannel(View source, Optional<Channel> present) {
        ChannelTypeUID type = new ChannelTypeUID(
                ThingTypes.BINDING_ID, source.scale() instanceof Numeric ? "zone-source" : "zone-named-source");
        return present.filter(channel -> type.equals(channel.getChannelTypeUID()))
                .orElseGet(() -> callback.createChannelBuilder(channel(ZoneChannel.SOURCE), type)
                        .build());
    }

    private ChannelUID channel(ZoneChannel channel) {
        return new ChannelUID(uid, channel.id());
    }

    /** A device's channels take limits, and one that is put here would not hold. */
    private static void refuseChannelSettings(Thing thing) {
        for (Channel channel : thing.getChannels()) {
            if (!channel.getConfiguration().getProperties().isEmpty()) {
                throw new SettingException(
                        Message.of("zone.channel-settings", channel.getUID().getId()));
            }
        }
    }
}
