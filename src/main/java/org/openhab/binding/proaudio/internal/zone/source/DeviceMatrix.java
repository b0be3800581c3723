/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.matrix.Crosspoint;
import org.openhab.binding.proaudio.internal.model.matrix.Feed;
import org.openhab.binding.proaudio.internal.model.text.Message;
import org.openhab.binding.proaudio.internal.zone.member.MemberResolver;
import org.openhab.binding.proaudio.internal.zone.member.ZoneDevice;

/** The part of one device's matrix that a zone uses: from its listed inputs to its outputs. */
@NonNullByDefault
final class DeviceMatrix {
    /** A crosspoint by the ids of its input and its output. */
    record Point(String input, String output) {}

    final ZoneDevice device;

    private final List<String> outputs;

    /** By the source's name, and only of the sources that have an input here. */
    private final Map<String, List<String>> inputs;

    private final List<Point> points;

    DeviceMatrix(ZoneDevice device, List<String> outputs, Map<String, List<String>> inputs) {
        this.device = device;
        this.outputs = outputs;
        this.inputs = inputs;
        points = inputs.values().stream()
                .flatMap(List::stream)
                .distinct()
                .flatMap(input -> outputs.stream().map(output -> new Point(input, output)))
                .toList();
    }

    List<Point> points() {
        return points;
    }

    /** How many inputs the source adds up on the point's output; 0 if it does not use the point. */
    int sumOf(String source, Point point) {
        List<String> named = inputs.getOrDefault(source, List.of());
        // An input may be named again, so that each output gets one: left, right, left.
        List<String> own = named.size() == outputs.size()
                ? named
                : named.stream().distinct().toList();
        if (own.size() == outputs.size()) {
            return own.get(outputs.indexOf(point.output())).equals(point.input()) ? 1 : 0;
        }
        return own.contains(point.input()) ? own.size() : 0;
    }

    /** Empty unless the device has told of every point. */
    Optional<Set<Point>> openPoints() {
        return points.stream().allMatch(point -> isOpen(point).isPresent())
                ? Optional.of(points.stream()
                        .filter(point -> isOpen(point).orElse(false))
                        .collect(Collectors.toSet()))
                : Optional.empty();
    }

    boolean overlaps(DeviceMatrix other) {
        return outputs.stream().anyMatch(output -> other.switches(device, output));
    }

    boolean switches(ZoneDevice owner, String output) {
        return device.uid().equals(owner.uid()) && outputs.contains(output);
    }

    /** Empty unless the device has every point. */
    Optional<List<Feed>> feedsOf(String source) {
        return feeds(
                points,
                point -> sumOf(source, point),
                point ->
                        inputs.keySet().stream().map(each -> sumOf(each, point)).collect(Collectors.toSet()));
    }

    /**
     * For points that make up no source. They keep their levels, unless those are too high for a source's sum. One that
     * is neither to open nor to close is left alone.
     */
    Optional<List<Feed>> feedsOpening(Predicate<Point> isOpen, Predicate<Point> isClosed) {
        return feeds(
                points.stream().filter(isOpen.or(isClosed)).toList(),
                point -> isOpen.test(point) ? sumAmong(isOpen, point) : 0,
                point -> Set.of());
    }

    private int sumAmong(Predicate<Point> isOpen, Point point) {
        return inputs.keySet().stream()
                .filter(source -> points.stream()
                        .filter(other -> other.output().equals(point.output()))
                        .allMatch(other -> sumOf(source, other) > 0 == isOpen.test(other)))
                .mapToInt(source -> sumOf(source, point))
                .max()
                .orElse(1);
    }

    private Optional<List<Feed>> feeds(
            List<Point> some, ToIntFunction<Point> sums, Function<Point, Set<Integer>> allSums) {
        List<Feed> feeds = new ArrayList<>();
        for (Point point : some) {

            crosspoint(point)
                    .ifPresent(found ->
                            feeds.add(new Feed(point.output(), found, sums.applyAsInt(point), allSums.apply(point))));
        }
        return Optional.of(feeds).filter(all -> all.size() == some.size()).map(List::copyOf);
    }

    List<String> parameterIds() {
        return points.stream()
                .flatMap(point -> crosspoint(point).stream())
                .flatMap(crosspoint -> crosspoint.parameters().stream())
                .map(Parameter::id)
                .toList();
    }

    /** In standby an amplifier may not tell of its matrix. */
    Optional<Message> mistake() {
        if (!device.isOnline() || device.isAsleep()) {
            return Optional.empty();
        }
        return points.stream()
                .filter(point -> crosspoint(point).isEmpty())
                .findFirst()
                .map(this::noSuchPoint)
                .or(() -> inputs.keySet().stream()
                        .filter(this::sumsWithoutLevels)
                        .findFirst()
                        .map(source -> Message.of("zone.cannot-sum", source, device.label())));
    }

    private boolean sumsWithoutLevels(String source) {
        return points.stream()
                .anyMatch(point -> sumOf(source, point) > 1
                        && crosspoint(point).flatMap(Crosspoint::gain).isEmpty());
    }

    private Message noSuchPoint(Point point) {
        List<String> choices = device.control().stream()
                .flatMap(control -> control.catalog().parameters().stream())
                .map(parameter -> parameter.group().id())
                .distinct()
                .filter(input -> crosspoint(new Point(input, point.output())).isPresent())
                .toList();
        return choices.isEmpty()
                ? Message.of("zone.no-matrix", device.label(), point.output())
                : Message.of("zone.no-input", device.label(), point.input(), MemberResolver.list(choices.stream()));
    }

    private Optional<Boolean> isOpen(Point point) {
        return crosspoint(point).flatMap(found -> found.isOpen(parameter -> device.value(parameter.id())));
    }

    private Optional<Crosspoint> crosspoint(Point point) {
        return device.control().flatMap(control -> Crosspoint.find(control.catalog(), point.input(), point.output()));
    }
}
