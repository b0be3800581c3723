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
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import javax.servlet.http.HttpServletResponse;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.command.Results;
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
    private final Map<DeviceHandler<?>, Results> results = new LinkedHashMap<>();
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
    synchronized void describe(DeviceHandler<?> handler, List<String> muted, JsonObject undo) {
        if (isRunning()) {
            undo.add("progress", Json.array(List.of(done, steps.size()), JsonPrimitive::new));
        }
        List<String> left = results.entrySet().stream()
                .filter(device -> device.getKey()
                        .getThing()
                        .getUID()
                        .equals(handler.getThing().getUID()))
                .flatMap(device -> device.getValue().failures().keySet().stream())
                .filter(muted::contains)
                .toList();
        if (!left.isEmpty()) {
            undo.addProperty("left", ShortNames.few(names(handler, left)));
        }
    }

    private synchronized void next() {
        while (isRunning() && done < steps.size()) {
            Step step = steps.get(done);
            Optional<ControlException> outage = outageAt(step);
            if (outage.isPresent()) {
                resultsOf(step).fail(step.id(), outage.get());
            } else if (step.list().ids().contains(step.id())) {
                step.handler().send(step.id(), "OFF").whenComplete((held, failure) -> ended(step, failure));
                return;
            }
            done++;
        }
        finish();
    }

    private synchronized void ended(Step step, @Nullable Throwable failure) {
        if (!isRunning()) {
            return;
        }
        if (failure == null) {
            opened++;
            step.list().forget(List.of(step.id()));
        } else {
            resultsOf(step).fail(step.id(), ControlException.of(failure));
        }
        done++;
        next();
    }

    private Results resultsOf(Step step) {
        return Objects.requireNonNull(results.computeIfAbsent(step.handler(), handler -> new Results()));
    }

    /** Spares the other devices a timeout for each mute of one that has dropped out. */
    private Optional<ControlException> outageAt(Step step) {
        return resultsOf(step).failures().values().stream()
                .filter(failure -> failure.reason() == ControlException.Reason.TIMEOUT
                        || failure.reason() == ControlException.Reason.DISCONNECTED)
                .findFirst();
    }

    private void finish() {
        Set<String> devices = new LinkedHashSet<>();
        List<String> lines = new ArrayList<>();
        results.forEach((handler, ofDevice) -> ofDevice.namesByCause(cause -> true)
                .forEach((cause, ids) -> {
                    String device = ShortNames.label(handler.getThing());
                    devices.add(device);
                    lines.add(device + ": " + cause + " (" + String.join(", ", names(handler, ids)) + ")");
                }));
        if (lines.isEmpty()) {
            outcome.complete(new JsonPrimitive(opened));
            return;
        }
        int left = results.values().stream()
                .mapToInt(ofDevice -> ofDevice.failures().size())
                .sum();
        String text = "Undo left " + left + " muted on " + ShortNames.few(devices);
        outcome.completeExceptionally(
                new Refusal(HttpServletResponse.SC_CONFLICT, text).withDetail(String.join("\n", lines)));
    }

    private static List<String> names(DeviceHandler<?> handler, List<String> ids) {
        return handler.device()
                .map(device -> ids.stream()
                        .map(id -> StripLabels.nameOf(handler.getThing(), device.catalog(), id))
                        .toList())
                .orElseGet(() -> ids);
    }
}
