/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.handler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.openhab.binding.proaudio.testing.Eventually.eventually;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.proaudio.testing.HandlerFixture;
import org.openhab.core.library.types.DecimalType;
import org.openhab.core.library.types.IncreaseDecreaseType;
import org.openhab.core.library.types.OnOffType;
import org.openhab.core.library.types.PercentType;
import org.openhab.core.library.types.QuantityType;
import org.openhab.core.library.types.StringType;
import org.openhab.core.library.unit.Units;
import org.openhab.core.types.Command;

class GainLimitsIT extends HandlerFixture {
    private static final String GAIN = "output-1#gain";
    private static final String VOLUME = "output-1#volume";

    @ParameterizedTest(name = "{0} % is {1} dB")
    @CsvSource({"100, -10", "50, -30", "25, -40", "1, -49.6", "0, -60"})
    void volumeIsLinearInDecibelsAndZeroIsTheDevicesLowest(int percent, double level) throws IOException {
        connect(Map.of("minGain", -50, "maxGain", -10)).link(GAIN, VOLUME);
        amp.command(VOLUME, new PercentType(percent));
        amp.awaitState(GAIN, decibels(level));
        amp.awaitState(VOLUME, new PercentType(percent));
        assertEquals(level, simulator.gain("output-1"));
    }

    @Test
    void noCommandGetsPastMaxGain() throws IOException {
        connect(Map.of("maxGain", -10.004)).link(GAIN);
        for (Command command : List.of(decibels(0), decibels(-10), new StringType("-3 dB"))) {
            amp.command(GAIN, decibels(-40));
            awaitGain("output-1", -40);
            amp.command(GAIN, command);
            awaitGain("output-1", -10.01);
        }
        amp.command(GAIN, new DecimalType(1e9));
        log.awaitLineWith("Is a minus sign missing?");
        amp.command("output-2#volume", PercentType.HUNDRED);
        amp.command("input-1#gain", decibels(0));
        amp.command(VOLUME, IncreaseDecreaseType.INCREASE);
        awaitGain("output-2", -10.01);
        awaitGain("input-1", -10.01);
        amp.awaitState(GAIN, decibels(-10.01));
        assertEquals(-10.01, simulator.audit().loudestGain());
    }

    @Test
    void aChannelsOwnLimitsOverrideTheThings() throws IOException {
        connect(Map.of("maxGain", -10));
        configureChannel(GAIN, Map.of("maxGain", 3));
        amp.awaitOnline().command(GAIN, decibels(0));
        amp.command(GAIN, decibels(15));
        amp.command("output-2#gain", decibels(0));
        awaitGain("output-1", 3);
        awaitGain("output-2", -10);
    }

    @ParameterizedTest
    @CsvSource({"-30, -5", "-5, -30"})
    void theLowerCapOfGainAndVolumeHoldsForBoth(int ofGain, int ofVolume) throws IOException {
        connect(Map.of());
        configureChannel(GAIN, Map.of("maxGain", ofGain));
        amp.awaitOnline();
        configureChannel(VOLUME, Map.of("maxGain", ofVolume));
        amp.awaitOnline().link(GAIN);
        amp.command(GAIN, decibels(0));
        amp.awaitState(GAIN, decibels(-30));
        simulator.setGain("output-1", -50);
        amp.awaitState(GAIN, decibels(-50));
        amp.command(VOLUME, PercentType.HUNDRED);
        awaitGain("output-1", -30);
        assertEquals(-30, simulator.audit().loudestGain());
    }

    @Test
    void aLevelAboveTheCapIsShownAndLeftAlone() throws IOException {
        simulator.setGain("output-1", 6);
        connect(Map.of()).link(GAIN, VOLUME);
        amp.awaitState(GAIN, decibels(6));
        amp.awaitState(VOLUME, PercentType.HUNDRED);
        assertNoGainWritten();
    }

    @ParameterizedTest
    @ValueSource(doubles = {-59.99, -33.33, -20.5, -6.01})
    void commandingAReportedStateLeavesTheLevel(double level) throws IOException {
        simulator.setGain("output-1", level);
        connect(Map.of("minGain", -77, "maxGain", -6)).link(GAIN, VOLUME);
        amp.awaitState(GAIN, decibels(level));
        eventually(() -> assertInstanceOf(PercentType.class, amp.state(VOLUME)));
        amp.command(VOLUME, (Command) amp.state(VOLUME));
        eventually(() -> assertEquals(level, simulator.audit().loudestGain()));
    }

    @Test
    void onReturnsToTheLastAudibleLevel() throws IOException {
        connect(Map.of());
        amp.command(VOLUME, new PercentType(25));
        awaitGain("output-1", -45);
        amp.link(GAIN).awaitState(GAIN, decibels(-45));
        amp.command(VOLUME, OnOffType.OFF);
        awaitGain("output-1", -60);
        amp.command(VOLUME, OnOffType.ON);
        awaitGain("output-1", -45);
    }

    @Test
    void onWithoutAKnownLevelIsRefused() throws IOException {
        simulator.setGain("output-1", -60);
        connect(Map.of()).command(VOLUME, OnOffType.ON);
        log.awaitLineWith("No earlier level is known");
        assertNoGainWritten();
    }

    @Test
    void aStepStartsFromWhatTheDeviceHoldsNow() throws IOException {
        connect(Map.of("refreshInterval", 3600)).link(GAIN).awaitState(GAIN, decibels(-20));
        simulator.setGain("output-1", -40);
        amp.command(VOLUME, IncreaseDecreaseType.INCREASE);
        awaitGain("output-1", -39);
        amp.command(VOLUME, IncreaseDecreaseType.INCREASE);
        amp.awaitState(GAIN, decibels(-38));
        amp.command(VOLUME, IncreaseDecreaseType.DECREASE);
        eventually(() -> assertEquals(3, requests(5)));
        amp.awaitState(GAIN, decibels(-39));
        assertEquals(-38, simulator.audit().loudestGain());
    }

    @Test
    void aStepFromAnUnknownLevelIsRefused() throws IOException {
        connect(Map.of());
        simulator.refuse(1);
        amp.command(VOLUME, IncreaseDecreaseType.INCREASE);
        log.awaitLineWith("Command INCREASE");
        assertNoGainWritten();
    }

    @Test
    void aPlainNumberIsDecibels() throws IOException {
        connect(Map.of()).command(GAIN, new DecimalType(-12.5));
        awaitGain("output-1", -12.5);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-20, 0, 6, -0.99, 0.0089})
    void aQuantityWithoutAUnitIsRefused(double number) throws IOException {
        assertRefused(new QuantityType<>(number, Units.ONE), "power ratio");
    }

    static Stream<Arguments> otherMistakes() {
        return Stream.of(
                Arguments.of(new PercentType(50), "no percentage"),
                Arguments.of(new QuantityType<>(50, Units.PERCENT), "no percentage"),
                Arguments.of(new QuantityType<>(1, Units.VOLT), "'1 V' is not allowed; expected a value in dB"),
                Arguments.of(OnOffType.ON, "expected -60 to 15 dB"),
                Arguments.of(new StringType("50 %"), "expected -60 to 15 dB"),
                Arguments.of(new StringType("NaN"), "expected -60 to 15 dB"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("otherMistakes")
    void whatIsNoLevelIsRefused(Command command, String warning) throws IOException {
        assertRefused(command, warning);
    }

    private void assertRefused(Command command, String warning) throws IOException {
        connect(Map.of("refreshInterval", 3600)).link(GAIN).awaitState(GAIN, decibels(-20));
        amp.command(GAIN, command);
        log.awaitLineWith(warning);
        assertNoGainWritten();
        assertEquals(decibels(-20), amp.state(GAIN));
    }
}
