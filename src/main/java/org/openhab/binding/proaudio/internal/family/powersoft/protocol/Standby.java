/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.powersoft.protocol;

import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.Requester;
import org.openhab.binding.proaudio.internal.model.Value;

/**
 * The standby state. The document does not say what an amplifier reports of its load in standby, and a stale reading
 * would look like a healthy line, so the state is asked in each poll that reads the load.
 */
@NonNullByDefault
final class Standby {
    /** The two directions use opposite numbers: 2 asks for standby, and 1 reports it. */
    static final Address ADDRESS = new Address(
            Call.of(Command.STANDBY, 0),
            answer -> answer.u8(1) == 1 || answer.u8(1) == 2 ? Value.of(answer.u8(1) == 1) : Value.UNDEFINED,
            value -> Call.of(Command.STANDBY, value.asBoolean() ? 2 : 1));

    private static final int MISSES_TO_GIVE_UP = 3;

    private final CallSender caller;
    private boolean answered;
    private boolean on;
    private int misses;

    Standby(CallSender caller) {
        this.caller = caller;
    }

    Poll newPoll() {
        return new Poll();
    }

    /** Lets the reads of one poll share an answer. */
    final class Poll {
        private boolean known;

        CompletableFuture<Answer> read(Requester requester) {
            return caller.read(requester, ADDRESS.read()).thenApply(answer -> {
                known = true;
                answered = true;
                on = ADDRESS.decoder().apply(answer).equals(Value.ON);
                return answer;
            });
        }

        /** The last answer holds while a newer one is lost. A model that never answers is taken to be running. */
        CompletableFuture<Boolean> isOn(Requester requester) {
            if (known || !answered && misses >= MISSES_TO_GIVE_UP) {
                return CompletableFuture.completedFuture(on);
            }
            return read(requester).thenApply(answer -> on).exceptionally(CallSender.ifUnsupported(() -> {
                misses++;
                return on;
            }));
        }
    }
}
