/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.mezzo.protocol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.sim.mezzo.Variant;

/** Under each other reading of the document the binding works, or loses only that feature and says so. */
class VariantsTest extends MezzoRig {
    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "OTHER_PROTOCOL")
    void theEverydayChannelsWork(Variant variant) {
        useModel("DMZO602", 2);
        simulator.follow(variant);
        connect();
        amp.watch("*");
        pass(10);
        amp.set("input-4#gain", "-7.5");
        amp.set("output-2#mute", "ON");
        assertEquals(-7.5, simulator.gain("input-4"), 0.011);
        assertTrue(simulator.muted("output-2"));
        amp.set("device#standby", "ON");
        pass(30);
        assertTrue(amp.status().isOnline());
        assertEquals(
                List.of("-20", "29.5", "OFF", "OFF", "OFF", "0"),
                Stream.of(
                                "output-2#gain",
                                "output-2#temperature",
                                "output-2#fault",
                                "device#fault",
                                "device#power",
                                "output-2#delay")
                        .map(this::shown)
                        .toList());
    }

    @ParameterizedTest
    @EnumSource(names = {"SMALL_AREAS", "UNDESCRIBED_BYTES_REFUSED", "ABSENT_CHANNELS_REFUSED", "NO_FAULT_BIT"})
    void aGapThatCostsNoChannelRaisesNoWarning(Variant variant) {
        useModel("DMZO602", 2);
        simulator.follow(variant);
        connect();
        amp.watch("output-*#gain", "output-*#mute", "*#fault", "*#clip", "*#temperature");
        pass(10);
        assertEquals("[]", status());
        assertEquals(List.of(), amp.alarmEvents());
    }

    @Test
    void anInexactReadBackConfirms() {
        simulator.follow(Variant.INEXACT_GAINS);
        connect();
        assertEquals(Value.of(-30), amp.set("output-1#gain", "-30"));
        assertEquals(-29.99, simulator.gain("output-1"), 0.001);
        assertEquals(1, writes().size());
    }

    @Test
    void aLevelThatIsIgnoredIsReportedAndKeepsTheOutputMuted() {
        simulator.follow(Variant.USER_GAIN_IGNORED);
        simulator.setMuted("output-1", true);
        connect();
        assertTrue(failureOf("output-1#gain", "-40").contains("-20"));
        assertTrue(failureOf("output-1#mute", "OFF").startsWith("Not unmuted"));
    }

    @Test
    void aDelayInSamplesConfirmsUpToTheUnitsLimit() {
        simulator.follow(Variant.DELAY_IN_SAMPLES);
        connect();
        assertEquals(Value.of(1.3), amp.set("output-1#delay", "1.3"));
        assertTrue(failureOf("output-1#delay", "80").contains("50"));
    }

    @Test
    void equalizerGainsThatMayBeFactorsAreLeftAlone() {
        simulator.follow(Variant.LINEAR_EQ_GAIN);
        connect();
        amp.watch("output-1#peq-1-*");
        assertTrue(failureOf("output-1#peq-1-gain", "-6").contains("factors"));
        assertEquals(List.of(), writes());
        pass(3);
        assertEquals(
                List.of("UNDEF", "1000"), List.of(shown("output-1#peq-1-gain"), shown("output-1#peq-1-frequency")));
        assertTrue(status().contains("EQ gains"), status());

        poke(0x4114, "00 00 c0 c0");
        pass(3);
        assertEquals("-6", shown("output-1#peq-1-gain"));
        assertEquals("[]", status());
    }

    @Test
    void aRefusedEqualizerIsNotSaidToHoldFactors() {
        simulator.refuse(0x4100, 0x180);
        simulator.refuse(0xF100, 0x240);
        connect();
        amp.watch("output-1#peq-1-gain");
        pass(3);
        assertEquals(1, amp.status().details().size(), status());
        assertTrue(status().contains("refuses to tell"), status());
        assertTrue(failureOf("output-1#peq-1-gain", "-6").contains("refused to read address 0x4114"));
    }

    @Test
    void aSlowStandbyIsWaitedForAndHoldsUpNoMute() {
        simulator.follow(Variant.SLOW_STANDBY);
        connect();
        CompletableFuture<Value> standby = amp.device().set("device#standby", "ON");
        rig.advance(Duration.ofMillis(100));
        amp.set("output-1#mute", "ON");
        assertFalse(standby.isDone());
        assertEquals(Value.ON, rig.await(standby));
        assertEquals(Value.OFF, amp.set("device#standby", "OFF"));
        assertEquals(List.of("A000: 01 00 00 00", "4024: 01", "A000: 00 00 00 00"), writes());
    }

    @Test
    void aStandbyThatCannotBeReadIsSentOnceAndNotConfirmed() {
        simulator.refuse(0xB638, 4);
        connect();
        assertTrue(failureOf("device#standby", "ON").contains("refused to read address 0xB638"));
        assertEquals(List.of("A000: 01 00 00 00"), writes());
    }

    @Test
    void theClipLimiterStandsInForTheClipByte() {
        simulator.follow(Variant.CLIP_BYTE_UNUSED);
        simulator.playTone(25);
        connect();
        assertEquals("ON", read("output-1#clip"));
    }

    @ParameterizedTest
    @EnumSource(names = {"NO_FAULT_BIT", "FAULT_BITS_FROM_CODE_1"})
    void faultsAreNamedHoweverTheFlagsCount(Variant variant) {
        simulator.follow(variant);
        simulator.setFaultCode(7, true);
        simulator.setFaultCode(14, true);
        connect();
        assertEquals(List.of("RAISED DC at an output", "RAISED Fuse blown"), amp.alarmEvents());
    }

    @Test
    void aRestartWithoutAnAcknowledgementIsSentOnce() {
        simulator.follow(Variant.RESTART_UNANSWERED);
        connect();
        amp.run(driver::restart);
        pass(30);
        assertEquals(1, simulator.restarts());
    }

    @Test
    void whatARestartLeftTooLoudIsShownAndCanBeLowered() {
        simulator.follow(Variant.FORGETS_ON_RESTART);
        connect(Map.of("maxGain", -10, "enforceMaxGain", true));
        amp.run(driver::restart);
        pass(30);
        assertEquals(-10, simulator.gain("output-1"));
    }

    @Test
    void anotherProtocolVersionIsNamedAndGetsNoWrite() {
        simulator.follow(Variant.OTHER_PROTOCOL);
        connect();
        pass(20);
        assertTrue(status().contains("speaks version 2"), status());
        assertThrows(ControlException.class, () -> amp.set("output-1#mute", "ON"));
        assertEquals(List.of(), writes());
    }
}
