/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.channel;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.command.Controllable;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.model.Fader;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.ValueException;
import org.openhab.binding.proaudio.internal.model.View;
import org.openhab.binding.proaudio.internal.model.text.Message;
import org.openhab.binding.proaudio.internal.model.text.Texts;
import org.openhab.core.thing.Channel;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingUID;

/**
 * Keeps a channel in dB from rising while it is linked to an item with a dimension. openHAB calculates with the power
 * ratio of such an item, so a rule's "3 less than -40 dB" arrives as -2.9999.
 */
@NonNullByDefault
public final class RiseGuard {
    private static final int MOST_NAMED = 10;

    private final DimensionedItems items;
    private final ThingUID thing;

    public RiseGuard(DimensionedItems items, ThingUID thing) {
        this.items = items;
        this.thing = thing;
    }

    /** As {@link States#send}. */
    public CompletableFuture<Value> send(Controllable target, String id, Object command) {
        Optional<View> guarded = target.find(id).filter(view -> !itemsOf(view).isEmpty());
        if (guarded.isEmpty() || is(command, "decrease")) {
            return States.send(target, id, command);
        }
        View view = guarded.get();
        try {
            if (is(command, "increase")) {
                throw refusal(view);
            }
            Value level = States.valueOf(view.scale(), States.asCommand(command));
            if (view.scale() instanceof Fader) {
                return lowerFader(target, view, level);
            }
            checkLevel(target, id, level.asDouble());
        } catch (ValueException | ControlException e) {
            target.reject(id);
            throw e;
        }
        return States.send(target, id, command);
    }

    /**
     * Throws a {@link ControlException} if rises are blocked on the channel, and the level may be above the current
     * one.
     */
    public void checkLevel(Controllable target, String id, double decibels) {
        target.find(id)
                .filter(view -> !(target.value(view) instanceof Value.Amount held && decibels <= held.number()))
                .ifPresent(this::checkRise);
    }

    /** Throws a {@link ControlException} if rises are blocked on the channel, and the change is upwards. */
    public void checkChange(Controllable target, String id, double decibels) {
        target.find(id).filter(view -> decibels > 0).ifPresent(this::checkRise);
    }

    /** For the thing's status. */
    public List<Message> warnings(Controllable target, Thing present) {
        List<String> names = present.getChannels().stream()
                .map(Channel::getUID)
                .flatMap(channel -> target.find(channel.getId()).stream())
                .flatMap(view -> itemsOf(view).stream())
                .distinct()
                .toList();
        return names.isEmpty() ? List.of() : List.of(cure(names));
    }

    private CompletableFuture<Value> lowerFader(Controllable target, View view, Value level) {
        // Refuses an obvious rise here, since passing it to the strip would cancel a running fade-out.
        if (target.value(view) instanceof Value.Amount held && level.asDouble() > held.number()) {
            throw refusal(view);
        }
        return target.lowerOnly(view.id(), level).exceptionally(thrown -> {
            ControlException failure = ControlException.of(thrown);
            throw failure.text().equals(Controllable.NOT_RAISED) ? refusal(view) : failure;
        });
    }

    private void checkRise(View view) {
        if (!itemsOf(view).isEmpty()) {
            throw refusal(view);
        }
    }

    private List<String> itemsOf(View view) {
        return States.isInDecibels(view) && view.parameter().access().writable()
                ? items.namesLinkedTo(new ChannelUID(thing, view.id()))
                : List.of();
    }

    private ControlException refusal(View view) {
        return ControlException.refused(cure(itemsOf(view)).toString());
    }

    private static boolean is(Object command, String word) {
        return word.equals(Texts.normalize(command.toString()));
    }

    private static Message cure(List<String> names) {
        String first = String.join(", ", names.subList(0, Math.min(names.size(), MOST_NAMED)));
        return Message.of("item.dimension", names.size() > MOST_NAMED ? first + ", ..." : first);
    }
}
