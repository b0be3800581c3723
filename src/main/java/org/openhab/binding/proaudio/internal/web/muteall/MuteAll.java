/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.web.muteall;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.servlet.http.HttpServletResponse;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.command.DeviceControl;
import org.openhab.binding.proaudio.internal.command.Mix;
import org.openhab.binding.proaudio.internal.command.Results;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.handler.DeviceHandler;
import org.openhab.binding.proaudio.internal.handler.HandlerContext;
import org.openhab.binding.proaudio.internal.line.Futures;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.web.http.Refusal;
import org.openhab.binding.proaudio.internal.web.names.ShortNames;
import org.openhab.core.storage.Storage;
import org.openhab.core.storage.StorageService;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingUID;

/** Mute all, and the Undo that opens again what it closed. */
@NonNullByDefault
public final class MuteAll implements HandlerContext.Observer, AutoCloseable {
    private final HandlerContext context;
    private final Storage<String> storage;
    private final Map<String, UndoList> lists = new ConcurrentHashMap<>();
    private final Runnable stopObserving;
    private volatile Optional<UndoRun> lastUndo = Optional.empty();

    public MuteAll(HandlerContext context, StorageService service) {
        this.context = context;
        storage = service.getStorage("proaudio.undo");
        stopObserving = context.observe(this);
        context.handlers().forEach(this::deviceChanged);
    }

    /**
     * Gives the number of mutes. No device waits for another, and the failure names each that is not silent. Only
     * mutes that are being {@code polled} are noted for Undo, since an old reading of open could have it open too much.
     */
    public synchronized CompletableFuture<JsonElement> mute(List<DeviceHandler<?>> handlers, boolean polled) {
        lastUndo.ifPresent(UndoRun::stop);
        AtomicInteger muted = new AtomicInteger();
        Results results = new Results();
        for (DeviceHandler<?> handler : handlers) {
            Thing thing = handler.getThing();
            results.add(
                    ShortNames.label(thing),
                    mute(handler, polled).thenAccept(muted::addAndGet).whenComplete((done, failure) -> {
                        if (failure != null) {
                            handler.logFailure(
                                    "muteAll", "Mute all on " + thing.getUID(), ControlException.of(failure), true);
                        }
                    }));
        }
        return results.ended()
                .thenCompose(done -> results.failures().isEmpty()
                        ? CompletableFuture.<JsonElement>completedFuture(new JsonPrimitive(muted.get()))
                        : CompletableFuture.<JsonElement>failedFuture(refusal(results)));
    }

    /** Goes on when the browser has left. */
    public synchronized CompletableFuture<JsonElement> undo(List<DeviceHandler<?>> handlers) throws Refusal {
        if (lastUndo.filter(UndoRun::isRunning).isPresent()) {
            throw new Refusal(HttpServletResponse.SC_CONFLICT, "An Undo is under way already");
        }
        UndoRun run = new UndoRun(handlers.stream()
                .flatMap(handler -> {
                    UndoList list = listOf(handler);
                    return list.ids().stream().map(id -> new UndoRun.Step(handler, list, id));
                })
                .toList());
        lastUndo = Optional.of(run);
        return run.start();
    }

    /** {@code {count}} of the mutes that Undo would open, with what {@link UndoRun#describe} adds. */
    public JsonElement describe(DeviceHandler<?> handler) {
        UndoList list = listOf(handler);
        JsonObject undo = new JsonObject();
        undo.addProperty("count", list.ids().size());
        lastUndo.ifPresent(run -> run.describe(handler, list.ids(), undo));
        return undo;
    }

    @Override
    public void deviceChanged(DeviceHandler<?> handler) {
        listOf(handler).follow(handler::device);
    }

    @Override
    public void thingDeleted(ThingUID thing) {
        Optional.ofNullable(lists.remove(thing.getAsString())).ifPresent(UndoList::close);
        storage.remove(thing.getAsString());
    }

    @Override
    public void close() {
        stopObserving.run();
        lastUndo.ifPresent(UndoRun::stop);
        lists.values().forEach(UndoList::close);
    }

    private CompletableFuture<Integer> mute(DeviceHandler<?> handler, boolean polled) {
        return Futures.attempt(() -> {
            DeviceControl<?> device = handler.latestDevice();
            List<String> mutes = device.catalog().parameters().stream()
                    .filter(parameter -> parameter.role() == Role.MUTE && parameter.everyday())
                    .map(Parameter::id)
                    .toList();
            if (mutes.isEmpty() && device.status().isOnline()) {
                return CompletableFuture.completedFuture(0);
            }
            Function<String, Value> held =
                    id -> device.find(id).map(device::value).orElseGet(() -> Value.UNDEFINED);
            UndoList list = listOf(handler);
            list.muteStarted(mutes.stream()
                    .filter(id -> polled && held.apply(id).equals(Value.OFF))
                    .toList());
            return Futures.attempt(() -> new Mix(device).muteAll(true))
                    .whenComplete((count, failure) -> list.muteEnded(
                            held,
                            failure != null && ControlException.of(failure).isOwed()));
        });
    }

    private UndoList listOf(DeviceHandler<?> handler) {
        return Objects.requireNonNull(lists.computeIfAbsent(
                handler.getThing().getUID().getAsString(), thing -> new UndoList(thing, storage)));
    }

    private static Refusal refusal(Results results) {
        Map<String, ControlException> failures = new TreeMap<>(results.failures());
        String devices = ShortNames.few(failures.keySet());
        return new Refusal(
                        HttpServletResponse.SC_CONFLICT,
                        results.isOwed()
                                ? "No answer from " + devices + ". The mutes follow as soon as there is one"
                                : "Not all is muted on " + devices)
                .withDetail(failures.entrySet().stream()
                        .map(failure ->
                                failure.getKey() + ": " + failure.getValue().text())
                        .collect(Collectors.joining("\n")));
    }
}
