/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.equalizer;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Value;

/**
 * What an equalizer does to the sound.
 *
 * @param points from 20 Hz to 20 kHz, with one at each band so that no narrow one is missed
 * @param bands the points at the bands that do something
 * @param filters what those bands are, from the lowest
 * @param typesAssumed whether bands of unknown type are drawn as bells
 */
@NonNullByDefault
public record Curve(List<Point> points, List<Point> bands, List<NamedFilter> filters, boolean typesAssumed) {
    private static final double LOWEST_HERTZ = 20;
    private static final double HIGHEST_HERTZ = 20_000;
    private static final int STEPS = 240;
    private static final double FLOOR_DB = -99;

    public record Point(double hertz, double decibels) {}

    /** @param gain as it is set; 0 for a filter that has none, such as a high-pass */
    public record NamedFilter(String kind, double hertz, double gain) {}

    static Curve of(List<Band> bands, Map<String, Value> values) {
        List<Band> active = bands.stream().filter(band -> band.isActive(values)).toList();
        List<Filter> filters = active.stream().map(band -> band.filter(values)).toList();
        double[] centres = active.stream()
                .mapToDouble(band -> Math.min(Math.max(band.hertz(values), LOWEST_HERTZ), HIGHEST_HERTZ))
                .toArray();
        DoubleStream grid = IntStream.rangeClosed(0, STEPS)
                .mapToDouble(step ->
                        hundredths(LOWEST_HERTZ * Math.pow(HIGHEST_HERTZ / LOWEST_HERTZ, (double) step / STEPS)));
        return new Curve(
                points(DoubleStream.concat(grid, DoubleStream.of(centres)), filters),
                points(DoubleStream.of(centres), filters),
                active.stream()
                        .map(band -> band.named(values))
                        .sorted(Comparator.comparingDouble(NamedFilter::hertz))
                        .toList(),
                bands.stream().anyMatch(Band::hasUnknownType));
    }

    private static List<Point> points(DoubleStream frequencies, List<Filter> filters) {
        return frequencies
                .sorted()
                .distinct()
                .mapToObj(hertz -> {
                    double sum = filters.stream()
                            .mapToDouble(filter -> filter.decibelsAt(hertz))
                            .sum();
                    return new Point(hertz, hundredths(Math.max(sum, FLOOR_DB)));
                })
                .toList();
    }

    private static double hundredths(double number) {
        return Math.round(number * 100) / 100.0;
    }
}
