/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.equalizer;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Catalog;
import org.openhab.binding.proaudio.internal.model.Group;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.ValueException;

/** The filters of one strip, found by the names that their parameters have in every family. */
@NonNullByDefault
public final class Equalizer {
    /** The name of a band, in it that of its block if it has one, and the part. */
    private static final Pattern PART =
            Pattern.compile("(?<band>(?<block>(?:source-)?[pg]eq(?:-\\d+band)?)-(?<number>\\d+)"
                    + "|(?:low|high)-shelf|[hl]pf)-(?<part>[a-z]+)");
    /** Of the third-octave bands from 20 Hz, the one at 1 kHz. */
    private static final int KILOHERTZ_BAND = 18;
    /** A graphic equalizer of this size starts two bands later, at 31.5 Hz. */
    private static final int SHORT_GRAPHIC = 28;

    private final List<Band> bands;

    private Equalizer(List<Band> bands) {
        this.bands = bands;
    }

    /** For each group that has one. */
    public static Map<Group, Equalizer> allOf(Catalog<?> catalog) {
        Map<Group, Map<String, Parameter<?>>> groups = new LinkedHashMap<>();
        for (Parameter<?> parameter : catalog.parameters()) {
            if (parameter.access().readable()) {
                groups.computeIfAbsent(parameter.group(), group -> new LinkedHashMap<>())
                        .put(parameter.name(), parameter);
            }
        }
        Map<Group, Equalizer> all = new LinkedHashMap<>();
        groups.forEach((group, byName) -> {
            List<Band> bands = bandsOf(byName);
            if (!bands.isEmpty()) {
                all.put(group, new Equalizer(bands));
            }
        });
        return all;
    }

    /**
     * Reads the bands in two goes, since on a slow line most of the time would go to bands that do nothing. Fails with
     * a {@link ValueException} if the reader leaves out a value that the curve depends on.
     */
    public CompletableFuture<Curve> read(Function<List<String>, CompletableFuture<Map<String, Value>>> reader) {
        return reader.apply(ids(bands.stream().flatMap(Band::flatnessParameters)))
                .thenCompose(first -> {
                    List<String> missing = ids(bands.stream()
                            .filter(band -> !band.isFlat(first))
                            .flatMap(Band::all)
                            .filter(part -> !first.containsKey(part.id())));
                    return reader.apply(missing).thenApply(second -> {
                        Map<String, Value> values = new HashMap<>(first);
                        values.putAll(second);
                        return Curve.of(bands, values);
                    });
                });
    }

    private static List<String> ids(Stream<Parameter<?>> parameters) {
        return parameters.map(Parameter::id).distinct().toList();
    }

    private static List<Band> bandsOf(Map<String, Parameter<?>> group) {
        Map<String, Band> bands = new LinkedHashMap<>();
        group.forEach((name, parameter) -> {
            Matcher match = PART.matcher(name);
            if (match.matches()) {
                Band band =
                        bands.computeIfAbsent(String.valueOf(match.group("band")), key -> emptyBand(key, match, group));
                Objects.requireNonNull(band).parts().put(String.valueOf(match.group("part")), parameter);
            }
        });
        return bands.values().stream()
                .filter(band -> band.fixedHertz() > 0 || band.parts().containsKey("frequency"))
                .toList();
    }

    private static Band emptyBand(String name, Matcher match, Map<String, Parameter<?>> group) {
        String block = Objects.requireNonNullElse(match.group("block"), "");
        Map<String, Parameter<?>> parts = new LinkedHashMap<>();
        double fixedHertz = 0;
        if (block.startsWith("geq")) {
            int skipped = group.containsKey(block + "-" + (SHORT_GRAPHIC + 1) + "-gain") ? 0 : 2;
            int number = Integer.parseInt(match.group("number")) + skipped;
            fixedHertz = Math.rint(10_000 * Math.pow(10, (number - KILOHERTZ_BAND) / 10.0)) / 10;
            Optional.ofNullable(group.get(block + "-bandwidth")).ifPresent(width -> parts.put("bandwidth", width));
        }
        Stream<String> bypasses =
                name.endsWith("pf") ? Stream.of("hpf-lpf-bypass") : Stream.of(block + "-bypass", "eq-bypass", "bypass");
        return new Band(
                name,
                parts,
                bypasses.<Parameter<?>>flatMap(bypass -> Stream.ofNullable(group.get(bypass)))
                        .toList(),
                fixedHertz);
    }
}
