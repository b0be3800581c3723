/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.protea.protocol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.proaudio.internal.model.Fader;
import org.openhab.binding.proaudio.internal.model.Value;

/** Holds the formulas against every entry of the vendor's printed charts. */
class ChartTest {
    private static final Map<String, String> CORRECTIONS = Map.of("gain -9", "-9.5", "low-pass 12060", "12600");
    private static final Map<String, Chart> CHARTS = Map.ofEntries(
            Map.entry("filter-frequency", Chart.FILTER_FREQUENCY),
            Map.entry("bandwidth", Chart.BANDWIDTH),
            Map.entry("filter-level", Chart.FILTER_GAIN),
            Map.entry("low-shelf-frequency", Chart.LOW_SHELF_FREQUENCY),
            Map.entry("low-shelf-level", Chart.SHELF_GAIN),
            Map.entry("high-shelf-frequency", Chart.HIGH_SHELF_FREQUENCY),
            Map.entry("high-shelf-level", Chart.SHELF_GAIN),
            Map.entry("gain", Chart.GAIN),
            Map.entry("threshold", Chart.THRESHOLD),
            Map.entry("ratio", Chart.RATIO),
            Map.entry("attack", Chart.ATTACK),
            Map.entry("release", Chart.RELEASE),
            Map.entry("high-pass", Chart.HIGH_PASS),
            Map.entry("low-pass", Chart.LOW_PASS));

    private record Entry(int first, int last, Value meaning) {
        boolean covers(int value) {
            return value >= first && value <= last;
        }
    }

    @ParameterizedTest
    @CsvSource({
        "filter-frequency, 121",
        "bandwidth, 34",
        "filter-level, 61",
        "low-shelf-frequency, 88",
        "low-shelf-level, 61",
        "high-shelf-frequency, 88",
        "high-shelf-level, 61",
        "gain, 61",
        "threshold, 41",
        "ratio, 9",
        "attack, 7",
        "release, 7",
        "high-pass, 110",
        "low-pass, 114"
    })
    void everyPrintedValueIsAStepAndIsSentAsItsControllerValue(String name, int count) throws IOException {
        Chart chart = CHARTS.get(name);
        List<Entry> entries = printed("controller", name);
        assertEquals(count, entries.size());
        for (Entry entry : entries) {
            int stored = chart.encode(entry.meaning());
            int sent = chart.toController().applyAsInt(stored);
            assertEquals(entry.meaning(), chart.decode(stored));
            assertTrue(
                    entries.stream().anyMatch(row -> row.meaning().equals(entry.meaning()) && row.covers(sent)),
                    entry + " is sent as " + sent);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "bandwidth, 34",
        "filter-level, 61",
        "gain, 61",
        "threshold, 41",
        "ratio, 9",
        "attack, 7",
        "release, 7",
        "high-pass, 110",
        "low-pass, 113"
    })
    void everyStoredValueMeansWhatIsPrinted(String name, int count) throws IOException {
        List<Entry> entries = printed("stored", name);
        assertEquals(count, entries.size());
        for (Entry entry : entries) {
            assertEquals(entry.meaning(), CHARTS.get(name).decode(entry.first()));
            assertEquals(entry.first(), CHARTS.get(name).encode(entry.meaning()));
        }
    }

    @Test
    void aGainStoredAsAnyControllerValueIsUnderstood() throws IOException {
        for (Entry entry : printed("controller", "gain")) {
            IntStream.rangeClosed(entry.first(), entry.last())
                    .forEach(stored -> assertEquals(entry.meaning(), Chart.GAIN.decode(stored)));
        }
    }

    @Test
    void everyFilterFrequencyFollowsTheVendorsEquation() {
        for (int stored = 0; stored <= 240; stored++) {
            double hertz = 1000 * Math.pow(10, (stored - 136) * Math.log10(2) / 24);
            assertEquals(hertz, Chart.FILTER_FREQUENCY.decode(stored).asDouble(), 0.005);
        }
    }

    @Test
    void everyDelayKeepsItsSample() {
        for (int samples = 0; samples <= 65_535; samples++) {
            assertEquals(samples, Chart.DELAY.encode(Chart.DELAY.scale().accept(Chart.DELAY.decode(samples))));
        }
    }

    /** The chart's step of 5.333228 ms falls behind 256 samples by 0.02 ms at its end. */
    @ParameterizedTest
    @CsvSource({"0, 0.00", "1, 5.33", "2, 10.67", "125, 666.66", "126, 671.99", "127, 677.32"})
    void everyPrintedCoarseDelayIsSentAsItsControllerValue(int controller, double milliseconds) {
        Chart chart = Chart.COARSE_DELAY;
        int samples = chart.encode(chart.scale().accept(Value.of(milliseconds)));

        assertEquals(controller, chart.toController().applyAsInt(samples));
        assertEquals(milliseconds, chart.decode(samples).asDouble(), 0.02);
    }

    @Test
    void everyCodeForOffIsOff() {
        IntStream.of(0, 1, 4).forEach(stored -> assertEquals(Value.of(0), Chart.HIGH_PASS.decode(stored)));
        IntStream.of(0, 125, 127).forEach(stored -> assertEquals(Value.of(0), Chart.LOW_PASS.decode(stored)));
    }

    @Test
    void whatIsInNoChartIsUndefined() {
        assertFalse(Chart.BANDWIDTH.decode(34).isDefined());
        assertFalse(Chart.FILTER_FREQUENCY.decode(241).isDefined());
        assertFalse(Chart.HIGH_SHELF_FREQUENCY.decode(88).isDefined());
        assertFalse(Chart.HIGH_SHELF_FREQUENCY.decode(152).isDefined());
        assertFalse(Chart.THRESHOLD.decode(43).isDefined());
        assertFalse(Chart.MUTE.decode(2).isDefined());
    }

    private static List<Entry> printed(String kind, String name) throws IOException {
        try (InputStream in = ChartTest.class.getResourceAsStream("/protea/charts.txt")) {
            String all = new String(in.readAllBytes(), StandardCharsets.UTF_8);
            String section = all.split("\\[" + kind + " " + name + "]")[1].split("\\[")[0];
            return Arrays.stream(section.strip().split("\\s+"))
                    .map(entry -> entry.split("="))
                    .map(parts -> {
                        String[] range = parts[0].split("-");
                        return new Entry(
                                Integer.parseInt(range[0]),
                                Integer.parseInt(range[range.length - 1]),
                                meaning(name, CORRECTIONS.getOrDefault(name + " " + parts[1], parts[1])));
                    })
                    .toList();
        }
    }

    private static Value meaning(String chart, String printed) {
        if (printed.equals("off")) {
            return chart.equals("gain") ? Fader.OFF : Value.of(0);
        }
        return chart.equals("ratio") ? Value.of(printed + ":1") : Value.of(Double.parseDouble(printed));
    }
}
