/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.equalizer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.proaudio.docs.Drivers;
import org.openhab.binding.proaudio.internal.model.Catalog;
import org.openhab.binding.proaudio.internal.model.Choice;
import org.openhab.binding.proaudio.internal.model.Group;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Value;

/** Curves from the real tables of the families. */
class EqualizerTest {
    private static final Map<String, Catalog<?>> TABLES = new HashMap<>();

    private final List<String> asked = new ArrayList<>();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        ashly-ne        | output-1 | peq-3-frequency=400 peq-3-gain=-6                                 | 400  | -6
        ashly-ne        | input-2  | peq-6band-2-frequency=400 peq-6band-2-gain=4                      | 400  | 4
        ashly-ne        | output-1 | peq-1-type=low-shelf-1 peq-1-frequency=200 peq-1-gain=8           | 200  | 4
        ashly-ne        | output-1 | peq-1-type=notch peq-1-frequency=3150                             | 3150 | -99
        ashly-ne        | output-1 | geq-18-gain=5                                                     | 1000 | 5
        ashly-ne        | output-1 | geq-28band-16-gain=5                                              | 1000 | 5
        ashly-ne        | output-1 | hpf-frequency=80 hpf-type=linkwitz-riley-24                       | 80   | -6.02
        ashly-protea    | output-2 | peq-12-frequency=500 peq-12-gain=3                                | 500  | 3
        ashly-protea    | output-2 | high-shelf-frequency=8000 high-shelf-gain=-4                      | 8000 | -2
        ashly-protea    | output-2 | lpf-frequency=1000                                                | 1000 | -3.01
        b3-dsp          | input-1  | peq-5-frequency=630 peq-5-gain=2.5                                | 630  | 2.5
        bose-powermatch | input-1  | peq-1-type=low-cut peq-1-frequency=100 peq-1-slope=-12            | 100  | -3.01
        bose-esp        | room     | peq-2-frequency=250 peq-2-gain=-9                                 | 250  | -9
        bose-esp        | graphic  | geq-1-gain=-3                                                     | 20   | -3
        powersoft-mezzo | output-1 | source-peq-1-type=high-pass source-peq-1-q=2                      | 1000 | 6.02
        """)
    void findsABandInEveryFamily(String family, String strip, String settings, double hertz, double decibels) {
        assertEquals(
                List.of(new Curve.Point(hertz, decibels)),
                curve(family, strip, settings).bands());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        ashly-ne        | output-1 | peq-3-gain=6 peq-3-bypass=ON
        ashly-ne        | output-1 | peq-3-gain=6 peq-bypass=ON geq-2-gain=6 geq-bypass=ON
        ashly-protea    | output-1 | low-shelf-gain=6 eq-bypass=ON hpf-frequency=80 hpf-lpf-bypass=ON
        b3-dsp          | input-1  | peq-3-gain=6 peq-3-switch=OFF
        bose-powermatch | input-1  | peq-1-type=low-cut peq-1-slope=0
        bose-esp        | graphic  | geq-5-gain=6 bypass=ON
        powersoft-mezzo | output-1 | peq-1-gain=6 peq-1-enabled=OFF
        """)
    void leavesOutWhatIsSwitchedOff(String family, String strip, String settings) {
        assertEquals(
                Set.of(0.0),
                curve(family, strip, settings).points().stream()
                        .map(Curve.Point::decibels)
                        .collect(Collectors.toSet()));
    }

    @Test
    void bandsAddUpAndTheBypassOfOneBlockSparesAnother() {
        Curve curve =
                curve("ashly-ne", "output-1", "peq-1-gain=-6 peq-2-gain=2 peq-4band-1-gain=9 peq-4band-bypass=ON");
        assertEquals(List.of(new Curve.Point(1000, -4)), curve.bands());
        assertEquals(
                List.of(new Curve.NamedFilter("bell", 1000, -6), new Curve.NamedFilter("bell", 1000, 2)),
                curve.filters());
        assertFalse(curve.typesAssumed());
    }

    @Test
    void ofAFlatBandOnlyTheGainIsRead() {
        assertTrue(curve("b3-dsp", "input-1", "peq-7-gain=3").typesAssumed());
        assertEquals(
                Set.of("peq-7-switch", "peq-7-frequency", "peq-7-q", "peq-7-type", "eq-bypass"),
                asked.stream().filter(name -> !name.endsWith("-gain")).collect(Collectors.toSet()));
    }

    @Test
    void aBandThatIsNotToldGivesNoCurveAtAll() {
        CompletionException failure = assertThrows(
                CompletionException.class, () -> curve("b3-dsp", "input-1", "peq-7-gain=3 peq-7-q=untold"));
        assertEquals(
                "The device did not tell Input 1 PEQ 7 Q", failure.getCause().getMessage());
    }

    @Test
    void otherFrequenciesMakeNoEqualizer() {
        assertEquals(Map.of(), Equalizer.allOf(table("powersoft")));
        assertEquals(
                List.of("room", "graphic"),
                Equalizer.allOf(table("bose-esp")).keySet().stream()
                        .map(Group::id)
                        .toList());
    }

    private Curve curve(String family, String strip, String settings) {
        Catalog<?> table = table(family);
        Map<String, String> given = Stream.of(settings.split(" "))
                .map(setting -> setting.split("="))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
        Group group = table.parameter(strip + "#" + settings.split("=")[0])
                .orElseThrow()
                .group();
        return Equalizer.allOf(table)
                .get(group)
                .read(ids -> {
                    Map<String, Value> values = new HashMap<>();
                    for (String id : ids) {
                        Parameter<?> parameter = table.parameter(id).orElseThrow();
                        asked.add(parameter.name());
                        String text = given.getOrDefault(parameter.name(), neutral(parameter));
                        if (!text.equals("untold")) {
                            values.put(id, parameter.scale().parse(text));
                        }
                    }
                    return CompletableFuture.completedFuture(values);
                })
                .join();
    }

    private static String neutral(Parameter<?> parameter) {
        if (parameter.scale() instanceof Choice choice) {
            return choice.options().get(0).value();
        }
        return switch (parameter.name().replaceFirst(".*-", "")) {
            case "bypass" -> "OFF";
            case "switch", "enabled" -> "ON";
            case "frequency" -> parameter.name().contains("pf-") ? "0" : "1000";
            case "q", "bandwidth" -> "1";
            case "slope" -> "12";
            default -> "0";
        };
    }

    private static Catalog<?> table(String family) {
        Map<String, ?> settings = family.equals("bose-esp")
                ? Map.of("modules", List.of("peq/5=Room", "geq=Graphic", "crossover/3=Split", "tone=Tone"))
                : Map.of();
        return TABLES.computeIfAbsent(family, type -> Drivers.of(type, settings).largestCatalog());
    }
}
