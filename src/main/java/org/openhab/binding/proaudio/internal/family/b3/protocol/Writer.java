/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.b3.protocol;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.Request;
import org.openhab.binding.proaudio.internal.driver.Requester;
import org.openhab.binding.proaudio.internal.family.b3.protocol.Frames.Form;
import org.openhab.binding.proaudio.internal.model.Value;

/** Changes one parameter. An echo does not prove that a value was taken, so only what cannot be read waits for one. */
@NonNullByDefault
final class Writer {
    static final Duration SCENE_LOADING = Duration.ofMillis(500);

    private final BlockSupport blocks;
    private final Set<Class<? extends Address>> echoedBefore = new HashSet<>();

    Writer(BlockSupport blocks) {
        this.blocks = blocks;
    }

    CompletableFuture<?> write(Requester requester, Field field, Value value) {
        int word = field.encode(value);
        if (field.address() instanceof Address.Module module) {
            return requester.send(Frames.write(module, word));
        }
        if (field.address() instanceof Address.Slot slot) {
            return requester.send(Frames.writeBlock(slot, List.of(word), blocks.form()));
        }
        if (field.address() instanceof Address.Pin pin) {
            return setPin(requester, pin.number(), value.asBoolean());
        }
        return unreadable(requester, Address.Scene.class, requester.ask(Requests.echoed(Frames.recall(word - 1))))
                .thenCompose(done -> requester.pause(SCENE_LOADING));
    }

    CompletableFuture<?> step(Requester requester, Field fader, double decibels) {
        Address.Module gain = (Address.Module) fader.address();
        int step = gain.id() == Modules.INPUT ? Modules.INPUT_STEP : Modules.OUTPUT_STEP;
        return requester.send(
                Frames.write(new Address.Module(gain.id(), step, gain.index()), fader.encode(Value.of(decibels))));
    }

    private CompletableFuture<?> setPin(Requester requester, int pin, boolean high) {
        // All bits alike, since the document does not say whether they count from pin 0 or from the first one named.
        Function<Form, Request<Reply>> request =
                form -> Requests.echoed(Frames.writeGpio(pin, pin, high ? 0xff : 0, form));
        return unreadable(
                requester,
                Address.Pin.class,
                Requests.either(
                        requester,
                        request.apply(Form.PRINTED).tried(2),
                        () -> requester.ask(request.apply(Form.MANUAL))));
    }

    /** No document promises an echo. Until one of this kind has been seen, it is enough that the unit is there. */
    private CompletableFuture<?> unreadable(
            Requester requester, Class<? extends Address> kind, CompletableFuture<Reply> echo) {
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
                        : requester.ask(Handshake.CONTACT).thenRun(() -> {}));
    }
}
