/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.web.muteall;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import javax.servlet.http.HttpServletResponse;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.handler.DeviceHandler;
import org.openhab.binding.proaudio.internal.model.Group;
import org.openhab.binding.proaudio.internal.web.http.Json;
import org.openhab.binding.proaudio.internal.web.http.Refusal;
import org.openhab.binding.proaudio.internal.web.names.ShortNames;
import org.openhab.binding.proaudio.internal.web.names.StripLabels;

/** One Undo. It opens one mute at a time, outputs last, so that another Mute all can stop it. */
@NonNullByDefault
final class UndoRun {
    /** One mute to open. */
    record Step(DeviceHandler<?> handler, UndoList list, String id) {}

    private final List<Step> steps;
    private final CompletableFuture<JsonElement> outcome = new CompletableFuture<>();
    private final Map<Step, ControlException> failures = new LinkedHashMap<>();
    private int done;
    private int opened;

    UndoRun(List<Step> steps) {
        this.steps = steps.stream()
                .sorted(Comparator.comparing(step -> Group.Kind.of(step.id()) == Group.Kind.OUTPUT))
                .toList();
    }

    /** Gives the number of mutes that it opened, or names those that it left. */
    CompletableFuture<JsonElement> start() {
        next();
        return outcome;
    }

    /** Nothing is sent once this has returned. */
    synchronized void stop() {
        outcome.complete(new JsonPrimitive(opened));
    }

    boolean isRunning() {
        return !outcome.isDone();
    }

    /** Adds {@code progress: [done, of]} while it runs, and {@code left} for what it could not open on the device. */
    synchronized void describe(UndoList list, JsonObject undo) {
        if (isRunning()) {
            undo.add("progress", Json.array(List.of(done, steps.size()), JsonPrimitive::new));
        }
        List<String> muted = list.ids();
        List<Step> left = failures.keySet().stream()
                .filter(step -> step.list() == list && muted.contains(step.id()))
                .toList();
        if (!left.isEmpty()) {
            undo.addProperty(
                    "left", ShortNames.few(left.stream().map(UndoRun::name).toList()));
        }
    }

    private synchronized void next() {
        while (isRunning() && done < steps.size()) {
            Step step = steps.get(done);
            Optional<ControlException> outage = outageOf(step.handler());
            if (outage.isPresent()) {
                failures.put(step, outage.get());
            } else if (step.list().ids().contains(step.id())) {
                step.handler().send(step.id(), "OFF").whenComplete((held, failure) -> ended(step, failure));
                return;
            }
            done++;
        }
        if (failures.isEmpty()) {
            outcome.complete(new JsonPrimitive(opened));
        } else {
            outcome.completeExceptionally(refusal());
        }
    }

    private synchronized void ended(Step step, @Nullable Throwable failure) {
        if (!isRunning()) {
            return;
        }
        if (failure == null) {
            opened++;
            step.list().forget(List.of(step.id()));
        } else {
            failures.put(step, ControlException.of(failure));
        }
        done++;
        next();
    }

    /** Spares the other devices a timeout for each mute of one that has dropped out. */
    private Optional<ControlException> outageOf(DeviceHandler<?> handler) {
        return failures.entrySet().stream()
                .filter(failure -> failure.getKey().handler() == handler)
                .map(Map.Entry::getValue)
                .filter(failure -> failure.reason() == ControlException.Reason.TIMEOUT
                        || failure.reason() == ControlException.Reason.DISCONNECTED)
                .findFirst();
    }

    private Refusal refusal() {
        Map<String, List<String>> namesByCause = new LinkedHashMap<>();
        failures.forEach((step, failure) -> Objects.requireNonNull(namesByCause.computeIfAbsent(
                        ShortNames.label(step.handler().getThing()) + ": " + failure.text(),
                        cause -> new ArrayList<>()))
                .add(name(step)));
        List<String> devices = failures.keySet().stream()
                .map(step -> ShortNames.label(step.handler().getThing()))
                .distinct()
                .toList();
        return new Refusal(
                        HttpServletResponse.SC_CONFLICT,
                        "Undo left " + failures.size() + " muted on " + ShortNames.few(devices))
                .withDetail(namesByCause.entrySet().stream()
                        .map(cause -> cause.getKey() + " (" + String.join(", ", cause.getValue()) + ")")
                        .collect(Collectors.joining("\n")));
    }

    private static String name(Step step) {
        return step.handler()
                .device()
                .map(device -> StripLabels.nameOf(step.handler().getThing(), device.catalog(), step.id()))
                .orElseGet(step::id);
    }
}
