/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.faults;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntSupplier;
import java.util.function.Supplier;

/**
 * Sees to it that each recall or step on the wire has a command of its own. Commands of one kind must finish in the
 * order in which they were given.
 */
final class NoRepeatCheck {
    private final String kind;
    private final IntSupplier sent;
    private final List<String> violations = new ArrayList<>();
    private int seen;
    private int pending;
    private boolean spent;

    NoRepeatCheck(String kind, IntSupplier sent) {
        this.kind = kind;
        this.sent = sent;
    }

    void give(Supplier<CompletableFuture<?>> command) {
        pending++;
        CompletableFuture<?> result = command.get();
        boolean refusedAtOnce = result.isDone() && pending > 1;
        result.whenComplete((value, failure) -> {
            pending--;
            spent &= refusedAtOnce;
        });
    }

    void frameSent(Duration now) {
        for (; seen < sent.getAsInt(); seen++) {
            if (spent || pending == 0) {
                violations.add("a " + kind + " without a command of its own at " + now);
            }
            spent = true;
        }
    }

    boolean isIdle() {
        return pending == 0;
    }

    List<String> violations() {
        return violations;
    }
}
