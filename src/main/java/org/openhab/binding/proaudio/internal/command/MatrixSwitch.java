/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.command;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.device.DeviceSettings;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.line.Futures;
import org.openhab.binding.proaudio.internal.model.Fader;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.matrix.Crosspoint;
import org.openhab.binding.proaudio.internal.model.matrix.Feed;

/**
 * Switches outputs from some inputs of a matrix to others. From a fresh read it closes and lowers, then sets levels,
 * then opens, each step only when the device has confirmed the one before. For use on the device's strand.
 */
@NonNullByDefault
final class MatrixSwitch<A> {

    /** Enough for several zones that take turns on a serial line. */
    private static final Duration READING_TIME = Duration.ofSeconds(15);

    private final DeviceControl<A> device;
    private final Commands<A> commands;
    private final DeviceSettings settings;

    /** The order of the newest choice for each output. An older one writes nothing more there. */
    private final Map<String, Long> orders = new HashMap<>();

    private CompletableFuture<?> allEnded = CompletableFuture.completedFuture(0);

    MatrixSwitch(DeviceControl<A> device, Commands<A> commands, DeviceSettings settings) {
        this.device = device;
        this.commands = commands;
        this.settings = settings;
    }

    CompletableFuture<Integer> apply(List<Feed> feeds) {
        long order = commands.strips.nextOrder();
        feeds.forEach(feed -> orders.put(feed.output(), order));
        List<String> ids = feeds.stream()
                .flatMap(feed -> feed.crosspoint().parameters().stream())
                .map(Parameter::id)
                .toList();
        CompletableFuture<Integer> result =
                device.read(ids, READING_TIME).thenCompose(held -> new Change(feeds, order, held).run());
        allEnded = CompletableFuture.allOf(allEnded, result.exceptionally(failure -> 0));
        return result;
    }

    /** Reads crosspoints once no choice is half-way. */
    CompletableFuture<Map<String, Value>> read(List<String> ids) {
        return allEnded.thenCompose(ended -> device.read(ids, READING_TIME));
    }

    private final class Change {
        private final List<Feed> feeds;
        private final long order;
        private final Map<String, Value> held;

        Change(List<Feed> feeds, long order, Map<String, Value> held) {
            this.feeds = feeds;
            this.order = order;
            this.held = held;
        }

        CompletableFuture<Integer> run() {
            boolean knowsLevels = feeds.stream()
                    .filter(Feed::isOpen)
                    .flatMap(feed -> feed.crosspoint().gain().stream())
                    .allMatch(gain -> held(gain).isDefined());
            if (!knowsLevels) {
                throw ControlException.unconfirmed("The device did not tell the levels of its matrix");
            }
            return step(this::closeOrLower)
                    .thenCompose(done -> step((feed, results) -> setLevel(feed, true, results)))
                    .thenCompose(done -> step(this::open))
                    .thenApply(done -> {
                        if (!feeds.stream().allMatch(this::isNewest)) {
                            throw ControlException.replaced();
                        }
                        return 1;
                    });
        }

        private CompletableFuture<Integer> step(BiConsumer<Feed, Results> writes) {
            Results results = new Results();
            feeds.stream().filter(this::isNewest).forEach(feed -> writes.accept(feed, results));
            return results.total();
        }

        private boolean isNewest(Feed feed) {
            return orders.getOrDefault(feed.output(), order) == order;
        }

        private void closeOrLower(Feed feed, Results results) {
            Crosspoint crosspoint = feed.crosspoint();
            if (feed.isOpen()) {
                setLevel(feed, false, results);
            } else if (crosspoint.mute().isPresent()) {
                write(crosspoint.mute().get(), Value.ON, results);
            } else {
                crosspoint.route().ifPresent(route -> write(route, Value.OFF, results));
            }
        }

        private void setLevel(Feed feed, boolean rises, Results results) {
            feed.crosspoint().gain().filter(gain -> feed.isOpen()).ifPresent(gain -> {
                double level = level(feed, gain);
                if (rises == level > held(gain).asDouble()) {
                    write(gain, Value.of(level), results);
                }
            });
        }

        private void open(Feed feed, Results results) {
            if (feed.isOpen()) {
                feed.crosspoint().route().ifPresent(route -> write(route, Value.ON, results));
                feed.crosspoint().mute().ifPresent(mute -> write(mute, Value.OFF, results));
            }
        }

        /** An installer's level stays, unless it is too much for a sum. Off, or the share of a sum, is none. */
        private double level(Feed feed, Parameter<?> gain) {
            Value present = held(gain);
            boolean isUnset = Crosspoint.isAtBottom(gain, present)
                    || feed.allSums().stream()
                            .anyMatch(inputs -> inputs > 1 && gain.scale().confirms(share(gain, inputs), present));
            if (isUnset) {
                return settings.limit(gain, share(gain, feed.inputs())).asDouble();
            }
            return feed.inputs() > 1
                    ? Math.min(present.asDouble(), share(gain, feed.inputs()).asDouble())
                    : present.asDouble();
        }

        private Value share(Parameter<?> gain, int inputs) {
            Fader fader = (Fader) gain.scale();
            return Value.of(fader.steps().at(Math.max(0, fader.steps().floor(Feed.share(inputs)))));
        }

        /** An older choice may have a write that the read has not seen: on its way, or confirmed since. */
        private void write(Parameter<?> parameter, Value value, Results results) {
            Value latest = device.find(parameter.id()).map(device::value).orElseGet(() -> Value.UNDEFINED);
            if (!parameter.scale().confirms(value, held(parameter))
                    || !parameter.scale().confirms(value, latest)
                    || commands.isUnsettled(parameter)) {
                Optional<Parameter<A>> own = device.catalog().parameter(parameter.id());
                results.add(
                        parameter.label(),
                        Futures.attempt(
                                () -> commands.write(own.orElseThrow(ControlException::disconnected), value, order)));
            }
        }

        private Value held(Parameter<?> parameter) {
            return held.getOrDefault(parameter.id(), Value.UNDEFINED);
        }
    }
}
