/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.thing.binding;

import java.util.Map;
import java.util.concurrent.ScheduledExecutorService;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.core.common.ThreadPoolManager;
import org.openhab.core.config.core.Configuration;
import org.openhab.core.thing.Bridge;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingStatus;
import org.openhab.core.thing.ThingStatusDetail;
import org.openhab.core.thing.ThingStatusInfo;
import org.openhab.core.thing.ThingUID;
import org.openhab.core.thing.binding.builder.ThingBuilder;
import org.openhab.core.types.RefreshType;
import org.openhab.core.types.State;
import org.slf4j.LoggerFactory;

/** Passes what a handler reports on to its callback. */
@NonNullByDefault
public abstract class BaseThingHandler implements ThingHandler {
    protected final ScheduledExecutorService scheduler = ThreadPoolManager.getScheduledPool("thingHandler");
    protected volatile Thing thing;
    private volatile @Nullable ThingHandlerCallback callback;

    public BaseThingHandler(Thing thing) {
        this.thing = thing;
    }

    @Override
    public Thing getThing() {
        return thing;
    }

    @Override
    public void setCallback(@Nullable ThingHandlerCallback callback) {
        this.callback = callback;
    }

    @Override
    public void dispose() {}

    @Override
    public void handleRemoval() {
        updateStatus(ThingStatus.REMOVED);
    }

    @Override
    public void thingUpdated(Thing updated) {
        dispose();
        thing = updated;
        initialize();
    }

    @Override
    public void channelLinked(ChannelUID channel) {
        handleCommand(channel, RefreshType.REFRESH);
    }

    @Override
    public void channelUnlinked(ChannelUID channel) {}

    @Override
    public void bridgeStatusChanged(ThingStatusInfo bridgeStatus) {
        if (bridgeStatus.getStatus() == ThingStatus.OFFLINE) {
            updateStatus(ThingStatus.OFFLINE, ThingStatusDetail.BRIDGE_OFFLINE);
        } else if (bridgeStatus.getStatus() == ThingStatus.ONLINE
                && thing.getStatusInfo().getStatusDetail() == ThingStatusDetail.BRIDGE_OFFLINE) {
            updateStatus(ThingStatus.ONLINE);
        }
    }

    protected @Nullable ThingHandlerCallback getCallback() {
        return callback;
    }

    protected Configuration getConfig() {
        return thing.getConfiguration();
    }

    protected @Nullable Bridge getBridge() {
        ThingHandlerCallback current = callback;
        ThingUID bridge = thing.getBridgeUID();
        return current == null || bridge == null ? null : current.getBridge(bridge);
    }

    protected boolean isLinked(ChannelUID channel) {
        ThingHandlerCallback current = callback;
        return current != null && current.isChannelLinked(channel);
    }

    protected void updateState(ChannelUID channel, State state) {
        report(to -> to.stateUpdated(channel, state));
    }

    protected void triggerChannel(ChannelUID channel, String event) {
        report(to -> to.channelTriggered(thing, channel, event));
    }

    protected void updateStatus(ThingStatus status) {
        updateStatus(status, ThingStatusDetail.NONE, null);
    }

    protected void updateStatus(ThingStatus status, ThingStatusDetail detail) {
        updateStatus(status, detail, null);
    }

    protected void updateStatus(ThingStatus status, ThingStatusDetail detail, @Nullable String description) {
        report(to -> to.statusUpdated(thing, new ThingStatusInfo(status, detail, description)));
    }

    protected ThingBuilder editThing() {
        return ThingBuilder.create(thing);
    }

    protected void updateThing(Thing updated) {
        report(to -> {
            thing = updated;
            to.thingUpdated(updated);
        });
    }

    /** Properties that are not named stay as they are. */
    protected void updateProperties(Map<String, String> properties) {
        Map<String, String> before = thing.getProperties();
        properties.forEach(thing::setProperty);
        if (!before.equals(thing.getProperties())) {
            report(to -> to.thingUpdated(thing));
        }
    }

    private void report(Consumer<ThingHandlerCallback> call) {
        ThingHandlerCallback current = callback;
        if (current == null) {
            LoggerFactory.getLogger(BaseThingHandler.class)
                    .warn("The handler of {} reported after its disposal", thing.getUID());
        } else {
            call.accept(current);
        }
    }
}
