/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.source;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.command.DeviceControl;
import org.openhab.binding.proaudio.internal.command.Results;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.line.Futures;
import org.openhab.binding.proaudio.internal.model.Group;
import org.openhab.binding.proaudio.internal.model.Option;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.Text;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.ValueException;
import org.openhab.binding.proaudio.internal.model.matrix.Feed;
import org.openhab.binding.proaudio.internal.model.text.Message;
import org.openhab.binding.proaudio.internal.model.text.Texts;
import org.openhab.binding.proaudio.internal.zone.member.DeviceThing;
import org.openhab.binding.proaudio.internal.zone.member.Member;
import org.openhab.binding.proaudio.internal.zone.member.MemberResolver;
import org.openhab.binding.proaudio.internal.zone.member.Members;
import org.openhab.binding.proaudio.internal.zone.member.ThingNames;
import org.openhab.binding.proaudio.internal.zone.member.ZoneDevice;
import org.openhab.binding.proaudio.internal.zone.source.DeviceMatrix.Point;
import org.openhab.binding.proaudio.internal.zone.stored.Entry;
import org.openhab.binding.proaudio.internal.zone.stored.NamedSource;

/** The sources that the setting {@code sources} names, as crosspoints on the devices of the zone's outputs. */
@NonNullByDefault
final class MatrixSources implements Sources {
    private static final Parameter<?> CHANNEL = Parameter.everyday(new Group("zone", ""), Role.SOURCE, "", Text.ANY);

    /** Starts a list of crosspoints with their states, which no name can. */
    private static final String POINTS = "=";

    private final List<String> names;
    private final List<DeviceMatrix> matrices = new ArrayList<>();
    private final Optional<Message> strayInput;

    MatrixSources(Members members, ThingNames<DeviceThing> things) {
        List<NamedSource> sources = members.settings.sources();
        names = sources.stream().map(NamedSource::name).toList();
        Map<ZoneDevice, List<String>> outputs = members.all().stream()
                .filter(member -> member.group().isOutput())
                .collect(Collectors.groupingBy(
                        Member::device,
                        LinkedHashMap::new,
                        Collectors.mapping(member -> member.group().id(), Collectors.toList())));
        outputs.forEach((device, own) -> {
            Map<String, List<String>> inputs = new LinkedHashMap<>();
            sources.forEach(source -> inputs.put(
                    source.name(),
                    source.inputs().stream()
                            .filter(input -> isOn(input, device, things))
                            .map(Entry::place)
                            .toList()));
            inputs.values().removeIf(List::isEmpty);
            if (!inputs.isEmpty()) {
                matrices.add(new DeviceMatrix(device, own, inputs));
            }
        });
        strayInput = sources.stream()
                .flatMap(source -> source.inputs().stream())
                .filter(input -> members.isComplete()
                        && outputs.keySet().stream().noneMatch(device -> isOn(input, device, things)))
                .findFirst()
                .map(input -> Message.of(
                        "zone.stray-input",
                        Texts.shorten(input.text()),
                        MemberResolver.list(outputs.keySet().stream()
                                .flatMap(device -> things.withUid(device.uid()).stream())
                                .map(things::nameOf))));
    }

    @Override
    public Optional<Selector> selector() {
        return Optional.empty();
    }

    @Override
    public Optional<Parameter<?>> parameter() {
        return Optional.of(CHANNEL);
    }

    @Override
    public List<Option> options() {
        return names.stream().map(name -> new Option(name, name)).toList();
    }

    /** Undefined unless the devices that are present have all of one source open, and nothing else that is listed. */
    @Override
    public Value value() {
        Map<DeviceMatrix, Set<Point>> open = openPoints();
        return names.stream()
                .filter(name -> open.values().stream().anyMatch(points -> !points.isEmpty()))
                .filter(name -> open.entrySet().stream()
                        .allMatch(own -> own.getKey().points().stream()
                                .allMatch(point -> own.getKey().sumOf(name, point) > 0
                                        == own.getValue().contains(point))))
                .findFirst()
                .map(Value::of)
                .orElseGet(() -> Value.UNDEFINED);
    }

    @Override
    public Optional<String> snapshot() {
        if (openPoints().size() < matrices.size()) {
            return Optional.empty();
        }
        Value playing = value();
        return Optional.of(playing.isDefined() ? playing.toString() : completed(POINTS));
    }

    @Override
    public String completed(String snapshot) {
        if (!snapshot.startsWith(POINTS)) {
            return snapshot;
        }
        Set<String> keys = new LinkedHashSet<>(keysOf(snapshot));
        openPoints()
                .forEach((matrix, open) -> matrix.points().stream()
                        .filter(point -> !keys.contains(key(matrix, point, !open.contains(point))))
                        .forEach(point -> keys.add(key(matrix, point, open.contains(point)))));
        return POINTS + String.join(" ", keys).strip();
    }

    @Override
    public String resolve(String text) {
        return names.stream()
                .filter(name -> Texts.normalize(name).equals(Texts.normalize(text)))
                .findFirst()
                .orElseThrow(() -> new ValueException(
                        "'" + Texts.shorten(text) + "' is not allowed; expected one of " + String.join(", ", names)));
    }

    @Override
    public CompletableFuture<?> select(String text) {
        return restore(resolve(text));
    }

    @Override
    public CompletableFuture<?> restore(String snapshot) {
        return restoreBeside(List.of(), snapshot);
    }

    @Override
    public CompletableFuture<?> restoreBeside(Collection<Sources> switched, String snapshot) {
        List<DeviceMatrix> others = switched.stream()
                .flatMap(each ->
                        each instanceof MatrixSources other ? other.matrices.stream() : Stream.<DeviceMatrix>empty())
                .toList();
        Function<DeviceMatrix, Optional<List<Feed>>> feeds = feeds(snapshot);
        return each(matrices, (matrix, device) -> {
            List<Feed> own = feeds.apply(matrix).orElseThrow(ControlException::disconnected).stream()
                    .filter(feed -> others.stream().noneMatch(other -> other.switches(matrix.device, feed.output())))
                    .toList();
            return own.isEmpty() ? CompletableFuture.completedFuture(0) : device.switchMatrix(own);
        });
    }

    @Override
    public String snapshotFrom(Map<Sources, String> snapshots) {
        List<String> keys = new ArrayList<>();
        snapshots.forEach((other, snapshot) -> {
            if (snapshot.startsWith(POINTS)) {
                keys.addAll(keysOf(snapshot));
            } else if (other instanceof MatrixSources theirs) {
                theirs.matrices.forEach(matrix -> matrix.points()
                        .forEach(point -> keys.add(key(matrix, point, matrix.sumOf(snapshot, point) > 0))));
            }
        });
        return completed(POINTS + String.join(" ", keys));
    }

    @Override
    public boolean overlaps(Sources other) {
        return other instanceof MatrixSources theirs
                && matrices.stream().anyMatch(own -> theirs.matrices.stream().anyMatch(own::overlaps));
    }

    @Override
    public boolean isOutdated(String snapshot) {
        return !snapshot.startsWith(POINTS) && Sources.super.isOutdated(snapshot);
    }

    /** A device that is absent is left out, unless all are. */
    @Override
    public CompletableFuture<?> read() {
        return each(present(), (matrix, device) -> device.readMatrix(matrix.parameterIds()));
    }

    @Override
    public boolean isReachable() {
        return !matrices.isEmpty() && present().size() == matrices.size();
    }

    @Override
    public Optional<Message> mistake() {
        return strayInput.or(() ->
                matrices.stream().flatMap(matrix -> matrix.mistake().stream()).findFirst());
    }

    @Override
    public void watch(BiConsumer<ZoneDevice, String> ids) {
        matrices.forEach(matrix -> matrix.parameterIds().forEach(id -> ids.accept(matrix.device, id)));
    }

    private Function<DeviceMatrix, Optional<List<Feed>>> feeds(String snapshot) {
        if (!snapshot.startsWith(POINTS)) {
            String name = resolve(snapshot);
            return matrix -> matrix.feedsOf(name);
        }
        List<String> keys = keysOf(snapshot);
        return matrix -> matrix.feedsOpening(
                point -> keys.contains(key(matrix, point, true)), point -> keys.contains(key(matrix, point, false)));
    }

    private static CompletableFuture<?> each(
            List<DeviceMatrix> some, BiFunction<DeviceMatrix, DeviceControl<?>, CompletableFuture<?>> task) {
        if (some.isEmpty()) {
            throw ControlException.disconnected();
        }
        Results results = new Results();
        some.forEach(matrix -> results.add(
                matrix.device.label(),
                Futures.attempt(
                        () -> task.apply(matrix, matrix.device.control().orElseThrow(ControlException::disconnected))
                                .thenApply(done -> matrix))));
        return results.total();
    }

    private List<DeviceMatrix> present() {
        return matrices.stream().filter(matrix -> matrix.device.isOnline()).toList();
    }

    private Map<DeviceMatrix, Set<Point>> openPoints() {
        Map<DeviceMatrix, Set<Point>> open = new LinkedHashMap<>();
        present().forEach(matrix -> matrix.openPoints().ifPresent(points -> open.put(matrix, points)));
        return open;
    }

    private static List<String> keysOf(String snapshot) {
        return List.of(snapshot.substring(POINTS.length()).split(" "));
    }

    private static String key(DeviceMatrix matrix, Point point, boolean isOpen) {
        return matrix.device.uid() + "/" + point.input() + (isOpen ? ">" : "|") + point.output();
    }

    private static boolean isOn(Entry input, ZoneDevice device, ThingNames<DeviceThing> things) {
        return things.named(input.thing()).stream()
                .map(DeviceThing::uid)
                .toList()
                .equals(List.of(device.uid()));
    }
}
