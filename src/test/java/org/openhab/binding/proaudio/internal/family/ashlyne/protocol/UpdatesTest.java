/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.ashlyne.protocol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.InetSocketAddress;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.Field;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Polling;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.settings.Settings;
import org.openhab.binding.proaudio.sim.DatagramDevice;
import org.openhab.binding.proaudio.sim.Faults;
import org.openhab.binding.proaudio.sim.ashlyne.AshlyNeModel;
import org.openhab.binding.proaudio.testing.RiggedDevice;

class UpdatesTest {
    private final AshlyNeRig bench = new AshlyNeRig(AshlyNeModel.NE8250);

    @Test
    void aFrontPanelChangeArrivesWithoutARequest() {
        bench.start(Map.of()).device.watch("output-3#gain");
        bench.advance(0.1);
        bench.line.sent().clear();

        bench.unit.setGain("output-3", -17.5);
        bench.advance(0.002);

        assertEquals(Value.of(-17.5), bench.device.value("output-3#gain"));
        assertEquals(List.of(), bench.line.sent());
    }

    @ParameterizedTest
    @EnumSource(names = {"MILLIS", "SECONDS"})
    void theSubscriptionNeverLapses(ChronoUnit unit) {
        bench.unit.countTimeoutIn(unit);
        bench.start(Map.of());

        assertFalse(bench.rig.advanceUntil(() -> bench.unit.subscribers() == 0, Duration.ofSeconds(100)));
        assertEquals(
                Collections.nCopies(7, "55 55 55 55 00 14 AA 00 00 01 75 30 00 00 00 00 9C 40 00 00 FF"),
                bench.sent("55"));
    }

    @Test
    void expiryNoticesAreAnsweredAtMostOnceASecond() {
        bench.unit.countTimeoutIn(ChronoUnit.MICROS);
        bench.start(Map.of()).advance(10);

        assertEquals(11, bench.sent("55").size());
    }

    @Test
    void aRebootTooShortToGoOfflineRenewsTheSubscription() {
        bench.start(Map.of()).line.connection().unplug();
        bench.unit.reboot();
        bench.advance(2.5);
        bench.line.connection().plugIn();
        bench.advance(2);

        assertEquals(1, bench.unit.subscribers());
    }

    @Test
    void aBlockPlacedElsewhereAppears() {
        bench.start(Map.of());

        bench.unit.placeBlock(0, 2, 0x20);
        bench.advance(0.1);

        assertTrue(bench.has("output-3#geq-31-gain"));
    }

    @Test
    void anotherUnitsUpdateAndAShortOptionChangeNothing() {
        bench.start(Map.of()).device.get("output-1#gain");

        bench.inject("8F 8F 8F 8F 00 14 AA 00 00 02 01 00 00 00 81 06 00 00 17 1F 00 00 FF");
        bench.inject("8F 8F 8F 8F 00 14 AA 00 00 01 01 03 00 00 81 06 00 00 17 1F 00 00 FF");
        bench.inject(Hex.REPLY + "81 04 00 00 17 1F 81 00 30 00 33 01");

        assertEquals(Value.of(0), bench.device.value("output-1#gain"));
    }

    @Test
    void unknownOptionsInRepliesAreSkipped() {
        RiggedDevice device = rewritingReplies(reply -> reply.replace(Hex.REPLY, Hex.REPLY + "35 02 FF FF "));

        assertEquals(Value.of(-3), device.set("output-1#gain", "-3"));
        assertEquals(bench.start(Map.of()).device.identity(), device.identity());
    }

    @Test
    void aTruncatedReplyGivesWhatPrecedesTheCut() {
        RiggedDevice device = rewritingReplies(reply -> reply.replaceAll("(02 03 00 00 01 02 03 00) 01 .*", "$1"));
        bench.unit.reboot();
        bench.unit.setMuted("output-1", true);

        device.watch("output-1#mute", "output-2#mute");
        bench.advance(0.1);

        assertEquals(
                List.of(Value.ON, Value.UNDEFINED),
                List.of(device.value("output-1#mute"), device.value("output-2#mute")));
    }

    @Test
    void aUnitThatAnswersARepeatedOptionOnceWorksToo() {
        RiggedDevice device = rewritingReplies(reply -> reply.replaceAll("(71 03 10 12 07 )+", "$1"));

        assertEquals(Value.of(-3), device.set("output-1#gain", "-3"));
        assertEquals(bench.start(Map.of()).device.identity(), device.identity());
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 7, 15, 30})
    void aLateCopyOfAnEarlierReplyIsNotWrittenBack(int readsInBetween) {
        bench.start(AshlyNeRig.UNLOCKED).unit.reboot();
        bench.line.connection().wire().setFaults(Faults.NONE.delaying(Duration.ofMillis(50), Duration.ofMillis(50)));
        bench.device.get("output-1#gain");
        String request = bench.sent("8F").get(bench.sent("8F").size() - 1);
        String marks = request.substring((Hex.GET + "81 03 00 00 17 ").length()).replace("71 00", "71 03 10 12 07");
        bench.unit.setGain("output-1", -40);
        IntStream.range(0, readsInBetween).forEach(read -> bench.device.get("output-1#gain"));

        CompletableFuture<Value> inverted = bench.device.device().set("output-1#polarity", "ON");
        bench.inject(Hex.REPLY + "81 06 00 00 17 20 00 00 " + marks);
        bench.rig.await(inverted);

        assertEquals("1E 70 01", bench.unit.option("81 00 00 17"));
    }

    @Test
    void theEverydayStateOfEightChannelsTakesOneRequest() {
        bench.start(Map.of());
        List<Parameter<Field>> everyday = bench.driver.setUpFor(bench.device.identity()).parameters().stream()
                .filter(Parameter::everyday)
                .toList();
        assertEquals(1, bench.driver.plan(everyday).size());
        bench.device.watch(everyday.stream()
                .filter(parameter -> parameter.polling() != Polling.METER)
                .map(Parameter::id)
                .toArray(String[]::new));
        bench.advance(0.5);
        bench.line.sent().clear();

        bench.advance(60);

        assertEquals(30, bench.sent("8F").size());
    }

    @Test
    void manyBlocksAreSpreadOverTheFewestDatagrams() {
        bench.start(Map.of());
        List<Parameter<Field>> all =
                List.copyOf(bench.driver.setUpFor(bench.device.identity()).parameters());
        int bytes = all.stream()
                .map(parameter -> parameter.address().option())
                .distinct()
                .mapToInt(address -> 2 + address.length() + Hex.bytes(bench.unit.option(address.toString())).length)
                .sum();

        assertEquals((int) Math.ceil(bytes / 1185.0), bench.driver.plan(all).size());
    }

    @ParameterizedTest
    @CsvSource({"thermal, Thermal fault", "fuse, Fuse fault", "rail, Rail fault", "supply, Supply fault"})
    void aFaultIsRaisedAndCleared(String fault, String name) {
        bench.start(Map.of()).unit.setFault(fault, true);
        bench.advance(2.1);
        assertEquals(Value.ON, bench.device.value("device#fault"));
        bench.unit.setFault(fault, false);
        bench.advance(2.1);

        assertEquals(List.of("RAISED " + name, "CLEARED " + name), bench.device.alarmEvents());
    }

    @Test
    void aPeAmplifierNamesTheChannelInProtect() {
        AshlyNeRig pe = AshlyNeRig.unlocked(AshlyNeModel.PE_STANDARD);

        pe.unit.setOption("46 00 01", "FF");
        pe.advance(2.1);

        assertEquals(Value.of("Output 2: protect"), pe.device.value("device#alarms"));
    }

    private RiggedDevice rewritingReplies(UnaryOperator<String> rewrite) {
        DatagramDevice odd = (datagram, sender) -> bench.unit.received(datagram, new DatagramDevice.Sender() {
            @Override
            public InetSocketAddress address() {
                return sender.address();
            }

            @Override
            public void sendTo(InetSocketAddress target, byte[] reply) {
                sender.sendTo(target, Hex.bytes(rewrite.apply(Hex.of(reply))));
            }
        });
        return bench.rig.line(odd, Medium.UDP).attach(new AshlyNeDriver(new Settings(Map.of())), Map.of());
    }
}
