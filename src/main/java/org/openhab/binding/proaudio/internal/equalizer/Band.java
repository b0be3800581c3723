/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.equalizer;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Choice;
import org.openhab.binding.proaudio.internal.model.Measure;
import org.openhab.binding.proaudio.internal.model.Numeric;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.ValueException;

/**
 * One band, by the ids of its parameters.
 *
 * @param name what the names of its parameters start with, such as {@code peq-3}
 * @param parts its parameters by the rest of their names, such as {@code gain}
 * @param bypasses the switches that take it out along with others
 * @param fixedHertz the frequency of a graphic band; else 0
 */
@NonNullByDefault
record Band(String name, Map<String, Parameter<?>> parts, List<Parameter<?>> bypasses, double fixedHertz) {
    private static final double THIRD_OCTAVE = 1.0 / 3;
    private static final Pattern ALIGNMENT = Pattern.compile("(butterworth|bessel|linkwitz-riley)-(\\d+)");

    /** Enough to tell most bands that do nothing, whose other parameters then need not be read. */
    Stream<Parameter<?>> flatnessParameters() {
        return parts.containsKey("gain")
                ? Stream.concat(Stream.ofNullable(parts.get("gain")), namedType().stream())
                : all();
    }

    Stream<Parameter<?>> all() {
        return Stream.concat(parts.values().stream(), bypasses.stream());
    }

    /** Whether the band does nothing, going by its {@link #flatnessParameters}. */
    boolean isFlat(Map<String, Value> values) {
        return parts.containsKey("gain")
                && number("gain", values) == 0
                && shape(values).matches("bell|band|peak|.*shelf.*");
    }

    /** Whether the device tells the type as a code of unknown meaning. Such a band is taken for a bell. */
    boolean hasUnknownType() {
        return parts.containsKey("type") && namedType().isEmpty();
    }

    boolean isActive(Map<String, Value> values) {
        return !isFlat(values)
                && bypasses.stream().noneMatch(bypass -> held(bypass, values).asBoolean())
                && !is("bypass", Value.ON, values)
                && !is("switch", Value.OFF, values)
                && !is("enabled", Value.OFF, values)
                && hertz(values) > 0
                && order(2, values) > 0;
    }

    double hertz(Map<String, Value> values) {
        return fixedHertz > 0 ? fixedHertz : number("frequency", values);
    }

    Filter filter(Map<String, Value> values) {
        double hertz = hertz(values);
        int shelfOrder = order(shape(values).endsWith("-1") ? 1 : 2, values);
        return switch (kind(values)) {
            case "bell" -> Filter.bell(hertz, number("gain", values), q(values));
            case "low-shelf" -> Filter.lowShelf(hertz, number("gain", values), shelfOrder);
            case "high-shelf" ->
                Filter.lowShelf(hertz, number("gain", values), shelfOrder).mirroredAt(hertz);
            case "low-pass" -> lowPass(hertz, values);
            case "high-pass" -> lowPass(hertz, values).mirroredAt(hertz);
            case "notch" -> Filter.notch(hertz, q(values));
            case "band-pass" -> Filter.bandPass(hertz, q(values));
            case "all-pass" -> Filter.FLAT;
            default -> throw new ValueException("The page cannot draw a filter of the type " + shape(values));
        };
    }

    Curve.NamedFilter named(Map<String, Value> values) {
        String kind = kind(values);
        return new Curve.NamedFilter(kind, hertz(values), kind.matches("bell|.*shelf") ? number("gain", values) : 0);
    }

    /** One name for what the families call by several. */
    private String kind(Map<String, Value> values) {
        String shape = shape(values).replaceFirst("-\\d$", "");
        return switch (shape) {
            case "band", "peak" -> "bell";
            case "high-cut", "lpf" -> "low-pass";
            case "low-cut", "hpf" -> "high-pass";
            case "band-stop" -> "notch";
            default -> shape;
        };
    }

    private String shape(Map<String, Value> values) {
        if (!name.contains("eq-")) {
            return name;
        }
        return namedType().isPresent() ? held(namedType().get(), values).asText() : "bell";
    }

    private Filter lowPass(double hertz, Map<String, Value> values) {
        Matcher alignment = ALIGNMENT.matcher(
                namedType().map(type -> held(type, values).asText()).orElse(""));
        if (alignment.matches()) {
            int order = Integer.parseInt(alignment.group(2)) / 6;
            return switch (String.valueOf(alignment.group(1))) {
                case "bessel" -> Filter.besselLowPass(hertz, order);
                case "linkwitz-riley" -> Filter.linkwitzRileyLowPass(hertz, order);
                default -> Filter.butterworthLowPass(hertz, order);
            };
        }
        if (parts.containsKey("q") && !hasSlope()) {
            return Filter.resonantLowPass(hertz, q(values));
        }
        // The one crossover without a setting for it, the Protea's, is of the fourth order.
        return Filter.butterworthLowPass(hertz, order(name.contains("eq-") ? 2 : 4, values));
    }

    private int order(int fallback, Map<String, Value> values) {
        boolean usesSlope =
                hasSlope() && (!name.contains("eq-") || shape(values).endsWith("-cut"));
        return usesSlope ? (int) Math.round(Math.abs(number("slope", values)) / 6) : fallback;
    }

    private boolean hasSlope() {
        Parameter<?> slope = parts.get("slope");
        return slope != null
                && slope.scale() instanceof Numeric numeric
                && numeric.measure() == Measure.DECIBEL_PER_OCTAVE;
    }

    private double q(Map<String, Value> values) {
        double q = parts.containsKey("q")
                ? number("q", values)
                : Filter.qOfOctaves(parts.containsKey("bandwidth") ? number("bandwidth", values) : THIRD_OCTAVE);
        if (q > 0 && Double.isFinite(q)) {
            return q;
        }
        throw new ValueException("The band " + name + " has no usable width");
    }

    private Optional<Parameter<?>> namedType() {
        return Optional.<Parameter<?>>ofNullable(parts.get("type")).filter(type -> type.scale() instanceof Choice);
    }

    private boolean is(String part, Value value, Map<String, Value> values) {
        Parameter<?> parameter = parts.get(part);
        return parameter != null && held(parameter, values).equals(value);
    }

    private double number(String part, Map<String, Value> values) {
        Parameter<?> parameter = parts.get(part);
        if (parameter == null) {
            throw new ValueException("The band " + name + " has no " + part);
        }
        return held(parameter, values).asDouble();
    }

    /** Throws for an unknown value, since a curve without one of its bands would be wrong. */
    private static Value held(Parameter<?> parameter, Map<String, Value> values) {
        Value value = values.get(parameter.id());
        if (value == null || !value.isDefined()) {
            throw new ValueException("The device did not tell " + parameter.label());
        }
        return value;
    }
}
