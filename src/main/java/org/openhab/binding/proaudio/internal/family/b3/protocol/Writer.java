/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.b3.protocol;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.Reporter;
import org.openhab.binding.proaudio.internal.driver.Request;
import org.openhab.binding.proaudio.internal.driver.Requester;
import org.openhab.binding.proaudio.internal.driver.retry.IgnoredWrites;
import org.openhab.binding.proaudio.internal.driver.retry.Retry;
import org.openhab.binding.proaudio.internal.family.b3.protocol.wire.Address;
import org.openhab.binding.proaudio.internal.family.b3.protocol.wire.Frames;
import org.openhab.binding.proaudio.internal.family.b3.protocol.wire.Frames.Form;
import org.openhab.binding.proaudio.internal.family.b3.protocol.wire.Modules;
import org.openhab.binding.proaudio.internal.family.b3.protocol.wire.Reply;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Value;

/** Changes one parameter. An echo does not prove that a value was taken, so only what cannot be read waits for one. */
@NonNullByDefault
final class Writer {
    static final Duration SCENE_LOADING = Duration.ofMillis(500);

    /** After this many ignored writes the other kind is used, so that the last of a command's three attempts has it. */
    private static final int MISSES = 2;

    private final BlockSupport blocks;
    private final Set<Class<? extends Address>> echoedBefore = new HashSet<>();
    private final IgnoredWrites writes = new IgnoredWrites();
    private final IgnoredWrites steps = new IgnoredWrites();
    private boolean writesBlocks;
    private boolean stepsFailed;

    Writer(BlockSupport blocks) {
        this.blocks = blocks;
    }

    Reporter checkingWrites(Reporter reporter) {
        return steps.checkingWrites(writes.checkingWrites(reporter));
    }

    Map<String, String> findings() {
        Map<String, String> findings = new TreeMap<>();
        if (writesBlocks) {
            findings.put("writes", "V1 was not taken; V2 is used");
        }
        if (echoedBefore.contains(Address.Scene.class)) {
            findings.put("recalls", "echoed");
        }
        if (stepsFailed) {
            findings.put("steps down", "one was not taken; levels are written instead");
        }
        return findings;
    }

    CompletableFuture<?> write(Requester requester, Parameter<Field> parameter, Value value) {
        Field field = parameter.address();
        int word = field.encode(value);
        blocks.requireReadable(field.address());
        if (field.address() instanceof Address.Module module) {
            // A unit that answers no V1 read may take no V1 write either. Lost frames look the same, so both take
            // turns.
            writesBlocks = blocks.isOnlyWay() && (writesBlocks ^ writes.giveUpAfter(MISSES));
            byte[] frame = writesBlocks
                    ? Frames.writeBlock(module.slot().orElseThrow(), List.of(word), blocks.form())
                    : Frames.write(module, word);
            return requester.send(frame).thenRun(() -> writes.sent(parameter, value));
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

    /** The document shows only a step up, so steps are given up after one step down that had no effect. */
    CompletableFuture<?> stepDown(Requester requester, Parameter<Field> fader, Value from, Value to) {
        stepsFailed |= steps.giveUpAfter(1);
        if (stepsFailed || blocks.isOnlyWay()) {
            return write(requester, fader, to);
        }
        Address.Module gain = (Address.Module) fader.address().address();
        int step = gain.id() == Modules.INPUT ? Modules.INPUT_STEP : Modules.OUTPUT_STEP;
        int change = fader.address().encode(Value.of(to.asDouble() - from.asDouble()));
        return requester
                .send(Frames.write(new Address.Module(gain.id(), step, gain.index()), change))
                .thenRun(() -> steps.sent(fader, to));
    }

    private CompletableFuture<?> setPin(Requester requester, int pin, boolean high) {
        // All bits alike, since the document does not say whether they count from pin 0 or from the first one named.
        Function<Form, Request<Reply>> request =
                form -> Requests.echoed(Frames.writeGpio(pin, pin, high ? 0xff : 0, form));
        return unreadable(
                requester,
                Address.Pin.class,
                Retry.orIfSilent(
                        requester.ask(request.apply(Form.PRINTED).tried(2)),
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
                        : requester.ask(blocks.contact()).thenRun(() -> {}));
    }
}
