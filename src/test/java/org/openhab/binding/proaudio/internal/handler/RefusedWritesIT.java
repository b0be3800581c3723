/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.handler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.proaudio.testing.Eventually.eventually;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.proaudio.faults.Subject;
import org.openhab.binding.proaudio.faults.SubjectRig;
import org.openhab.binding.proaudio.internal.family.powersoft.PowersoftHandler;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.sim.powersoft.PowersoftSimulator;
import org.openhab.binding.proaudio.testing.HandlerFixture;
import org.openhab.core.library.types.DecimalType;
import org.openhab.core.library.types.IncreaseDecreaseType;
import org.openhab.core.library.types.OnOffType;
import org.openhab.core.library.types.PercentType;
import org.openhab.core.library.types.QuantityType;
import org.openhab.core.library.types.StringType;
import org.openhab.core.library.unit.Units;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.types.Command;
import org.openhab.core.types.RefreshType;
import org.openhab.core.types.State;

/** Polls are an hour apart here, so that whatever is published is the answer to a command. */
class RefusedWritesIT extends HandlerFixture {
    private static final Map<String, Object> QUIET = Map.of("refreshInterval", 3600);

    static Stream<Arguments> failures() {
        return Stream.of(
                Arguments.of("output-1#gain", decibels(-5), 5, decibels(-20)),
                Arguments.of("output-1#volume", new PercentType(90), 5, new PercentType(new BigDecimal("66.667"))),
                Arguments.of("output-1#mute", OnOffType.ON, 3, OnOffType.OFF),
                Arguments.of("device#power", OnOffType.OFF, 14, OnOffType.ON));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("failures")
    void aRefusedWritePublishesTheOldValueAgain(String id, Command command, int number, State old) throws IOException {
        int before = watch(id, old);
        simulator.refuse(number);
        amp.command(id, command);
        log.awaitLineWith("The amplifier refused");
        assertRepublished(id, before, old);
    }

    @Test
    void aLostWritePublishesTheOldValueAgain() throws IOException {
        simulator.setMuted("output-1", true);
        int before = watch("output-1#mute", OnOffType.ON);
        simulator.ignore(3);
        amp.command("output-1#mute", OnOffType.OFF);

        log.awaitLineWith("output-1#mute failed: The device did not answer");
        assertRepublished("output-1#mute", before, OnOffType.ON);
    }

    /** In virtual time, since each attempt waits for a reply. */
    @Test
    void aLostMuteFailsInTheEndAndLeavesTheOldValue() {
        SubjectRig subjectRig = new SubjectRig(Subject.POWERSOFT);
        ((PowersoftSimulator) subjectRig.simulator).ignore(3);
        CompletableFuture<Value> mute = subjectRig.thing.device().set("output-1#mute", "ON");

        assertTrue(subjectRig.rig.advanceUntil(mute::isDone, Duration.ofSeconds(29)));
        String failure = assertThrows(CompletionException.class, mute::join).getMessage();
        assertTrue(failure.contains("The device did not answer"), failure);
        assertTrue(failure.contains("the mute is owed"), failure);
        assertEquals(Value.of(false), subjectRig.thing.get("output-1#mute"));
    }

    @Test
    void aCommandThatMakesNoSensePublishesTheOldValueAgain() throws IOException {
        int before = watch("output-1#gain", decibels(-20));
        amp.command("output-1#gain", new QuantityType<>(6, Units.ONE));
        assertRepublished("output-1#gain", before, decibels(-20));
    }

    @Test
    void aReadOnlyChannelTakesNoCommand() throws IOException {
        int before = watch("device#fault", OnOffType.OFF);
        amp.command("device#fault", OnOffType.ON);
        log.awaitLineWith("device#fault is read-only");
        assertRepublished("device#fault", before, OnOffType.OFF);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, 1.5, 201, 257})
    void aPresetThatIsNoSlotIsNotLoaded(double slot) throws IOException {
        connect(QUIET).command("device#preset", new DecimalType(slot));
        log.awaitLineWith("a whole number from 0 to 200");
        // Not settle(), whose unmute is refused after a failed recall.
        amp.handler(PowersoftHandler.class)
                .device()
                .orElseThrow()
                .get("output-1#gain")
                .join();
        assertEquals(0, simulator.audit().recalls());
    }

    @Test
    void anUnmuteIsDroppedWhenTheLevelBeforeItFails() throws IOException {
        simulator.setMuted("output-1", true);
        connect(QUIET);
        simulator.ignore(5);
        amp.command("output-1#gain", decibels(-50));
        amp.command("output-1#mute", OnOffType.OFF);
        log.awaitLineWith("output-1#mute");
        assertEquals(0, requests(3));
        assertTrue(simulator.muted("output-1"));
    }

    @Test
    void beyondTheEverydayChannelsAWriteNeedsAPatternOrMaintenance() throws IOException {
        connect(Map.of("extraChannels", "output-1#pilot-generator"));
        amp.handler(PowersoftHandler.class)
                .handleCommand(new ChannelUID(amp.uid(), "output-2#pilot-generator"), OnOffType.ON);
        amp.command("output-1#pilot-generator", OnOffType.ON);
        log.awaitLineWith("add it to extraChannels (Extra Channels) or turn on allowMaintenance (Allow Maintenance)");
        eventually(() -> assertTrue(simulator.supervises(1, 0)));
        assertFalse(simulator.supervises(2, 0));
    }

    @Test
    void noCommandOnAnyChannelThrows() throws IOException {
        connect(Map.of("extraChannels", "*", "inputs", 1, "outputs", 1));
        List<Command> commands = List.of(
                OnOffType.ON,
                IncreaseDecreaseType.INCREASE,
                new PercentType(100),
                new StringType(""),
                new DecimalType(new BigDecimal("1e400")),
                new QuantityType<>("3 s"),
                decibels(3),
                RefreshType.REFRESH);
        amp.channelIds().forEach(id -> commands.forEach(command -> amp.command(id, command)));
        amp.handler(PowersoftHandler.class)
                .device()
                .orElseThrow()
                .get("output-1#gain")
                .join();
        assertEquals(
                List.of(),
                log.lines().stream()
                        .filter(line -> !line.contains(" - Command "))
                        .toList());
        assertTrue(simulator.audit().loudestGain() <= 0);
    }

    /** Returns how many states were published once the reading that a new link causes is over. */
    private int watch(String id, State state) throws IOException {
        connect(QUIET).link(id).awaitState(id, state);
        amp.handler(PowersoftHandler.class).device().orElseThrow().get(id).join();
        settle();
        return amp.states(id).size();
    }

    private void assertRepublished(String id, int before, State old) {
        eventually(() -> assertTrue(amp.states(id).size() > before, "nothing was published"));
        assertEquals(Set.of(old), Set.copyOf(amp.states(id)));
    }
}
