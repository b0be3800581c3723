/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.protocol.b3;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.control.ControlException;
import org.openhab.binding.proaudio.internal.control.Conversation;
import org.openhab.binding.proaudio.internal.control.Request;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.protocol.b3.Frames.Form;

/** Changes one parameter. An echo does not prove that a value was taken, so only what cannot be read waits for one. */
@NonNullByDefault
final class Writer {
    static final Duration SCENE_LOADING = Duration.ofMillis(500);

    private final BlockSupport blocks;
    private final Set<Class<? extends Address>> echoedBefore = new HashSet<>();

    Writer(BlockSupport blocks) {
        this.blocks = blocks;
    }

    CompletableFuture<?> write(Conversation conversation, Field field, Value value) {
        int word = field.encode(value);
        if (field.address() instanceof Address.Module module) {
            return conversation.send(Frames.write(module, word));
        }
        if (field.address() instanceof Address.Slot slot) {
            return conversation.send(Frames.writeBlock(slot, List.of(word), blocks.form()));
        }
        if (field.address() instanceof Address.Pin pin) {
            return setPin(conversation, pin.number(), value.asBoolean());
        }
        return unreadable(conversation, Address.Scene.class, conversation.ask(Requests.echoed(Frames.recall(word - 1))))
                .thenCompose(done -> conversation.pause(SCENE_LOADING));
    }

    CompletableFuture<?> step(Conversation conversation, Field fader, double decibels) {
        Address.Module gain = (Address.Module) fader.address();
        int step = gain.id() == Modules.INPUT ? Modules.INPUT_STEP : Modules.OUTPUT_STEP;
        return conversation.send(
                Frames.write(new Address.Module(gain.id(), step, gain.index()), fader.encode(Value.of(decibels))));
    }

    private CompletableFuture<?> setPin(Conversation conversation, int pin, boolean high) {
        // All bits alike, since the document does not say whether they count from pin 0 or from the first one named.
        Function<Form, Request<Reply>> request =
                form -> Requests.echoed(Frames.writeGpio(pin, pin, high ? 0xff : 0, form));
        return unreadable(
                conversation,
                Address.Pin.class,
                Requests.either(
                        conversation,
                        request.apply(Form.PRINTED).tried(2),
                        () -> conversation.ask(request.apply(Form.MANUAL))));
    }

    /** No document promises an echo. Until one of this kind has been seen, it is enough that the unit is there. */
    private CompletableFuture<?> unreadable(
            Conversation conversation, Class<? extends Address> kind, CompletableFuture<Reply> echo) {
        CompletableFuture<Boolean> echoed = echo.thenApply(reply -> {
            echoedBefore.add(kind);
            return true;
        });
        if (echoedBefore.contains(kind)) {
            return echoed;
        }
        return echoed.exceptionally(ControlException.onTimeout(() -> false))
                .thenCompose(heard -> heard
                        ? CompletableFuture.allOf()
                        : conversation.ask(Handshake.CONTACT).thenRun(() -> {}));
    }
}
