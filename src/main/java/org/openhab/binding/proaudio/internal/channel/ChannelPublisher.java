/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.channel;

import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Polling;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.Toggle;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.View;
import org.openhab.core.thing.Channel;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.binding.ThingHandlerCallback;
import org.openhab.core.thing.type.ChannelKind;
import org.openhab.core.thing.type.ChannelTypeUID;
import org.openhab.core.types.State;
import org.openhab.core.types.UnDefType;

/** Publishes a handler's states and events, from {@code initialize} to {@code dispose}. Nothing blocks. */
@NonNullByDefault
public final class ChannelPublisher {
    private static final Set<String> READ_ONLY_SWITCHES =
            Set.of(Role.CLIP.id(), Role.FAULT.id(), ChannelTypes.STRIP_FAULT);

    private final StateDispatcher dispatcher;
    private final ThingHandlerCallback callback;
    private final Supplier<Thing> thing;
    private final String thingUid;
    private boolean closed;

    public ChannelPublisher(StateDispatcher dispatcher, ThingHandlerCallback callback, Supplier<Thing> thing) {
        this.dispatcher = dispatcher;
        this.callback = callback;
        this.thing = thing;
        thingUid = thing.get().getUID().getAsString();
    }

    public void publish(ChannelUID channel, View view, Value value) {
        publish(channel, view, value, view.parameter().polling() == Polling.METER);
    }

    /** For a value that is the same as before, and so is in no hurry. */
    public void repeat(ChannelUID channel, View view, Value value) {
        publish(channel, view, value, true);
    }

    public synchronized void trigger(ChannelUID channel, String event) {
        if (!closed) {
            dispatcher.postEvent(key(channel.getId()), () -> callback.channelTriggered(thing.get(), channel, event));
        }
    }

    /**
     * Clears the states after a failed start, or items would keep showing values from the previous run.
     *
     * @param views tells what a channel is, as far as that is known
     */
    public void forget(Function<String, Optional<View>> views) {
        for (Channel channel : thing.get().getChannels()) {
            boolean keeps = views.apply(channel.getUID().getId())
                    .map(ChannelPublisher::isWritableSwitch)
                    .orElseGet(() -> mayBeWritableSwitch(channel));
            if (!keeps && channel.getKind() == ChannelKind.STATE && callback.isChannelLinked(channel.getUID())) {
                post(channel.getUID(), channel.getUID().getId(), UnDefType.UNDEF, false);
            }
        }
    }

    public synchronized void close() {
        closed = true;
        dispatcher.discard(thingUid);
    }

    /** A writable switch keeps its last state, because Main UI answers UNDEF with OFF, which would unmute. */
    private void publish(ChannelUID channel, View view, Value value, boolean mayWait) {
        if (value.isDefined() || !isWritableSwitch(view)) {
            post(channel, view.id(), States.of(view, value), mayWait);
        }
    }

    private synchronized void post(ChannelUID channel, String id, State state, boolean mayWait) {
        if (closed) {
            return;
        }
        Runnable delivery = () -> callback.stateUpdated(channel, state);
        if (mayWait) {
            dispatcher.postStateInBatch(key(id), delivery);
        } else {
            dispatcher.postState(key(id), delivery);
        }
    }

    private StateDispatcher.Key key(String id) {
        return new StateDispatcher.Key(thingUid, id);
    }

    private static boolean isWritableSwitch(View view) {
        return view.scale() instanceof Toggle && view.parameter().access().writable();
    }

    private static boolean mayBeWritableSwitch(Channel channel) {
        String itemType = channel.getAcceptedItemType();
        ChannelTypeUID type = channel.getChannelTypeUID();
        return (itemType == null || "Switch".equals(itemType))
                && (type == null || !READ_ONLY_SWITCHES.contains(type.getId()));
    }
}
