/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.bose.protocol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.proaudio.internal.command.DeviceControl;
import org.openhab.binding.proaudio.internal.command.Mix;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.sim.controlspace.PowerMatchSimulator;

/** A slot drops a level while it is muted, and relabelled outputs can only be reached by slot. */
class MutedSlotsTest {
    private static final List<String> OUTPUTS = List.of("output-1", "output-2", "output-3", "output-4");

    private final BoseRig bench = new BoseRig();
    private final PowerMatchSimulator unit = new PowerMatchSimulator(bench.rig.clock(), 4);

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aLevelGoesAheadOfTheMuteBehindIt(boolean relabelled) {
        DeviceControl<?> amp = start(relabelled);
        for (String output : OUTPUTS) {
            amp.set(output + "#gain", "-40");
            amp.set(output + "#mute", "ON");
        }
        bench.seconds(8);
        OUTPUTS.forEach(output -> assertTrue(unit.muted(output)));
        OUTPUTS.forEach(output -> amp.set(output + "#mute", "OFF"));
        bench.seconds(8);
        OUTPUTS.forEach(output -> assertEquals(-40, audible(output)));
    }

    @Test
    void aDroppedLevelKeepsItsOutputMutedUntilItsPresentLevelIsAskedFor() {
        unit.setMuted("output-1", true);
        DeviceControl<?> amp = start(true);
        amp.set("output-1#gain", "-40");
        bench.seconds(0.5);
        CompletableFuture<Value> unmute = amp.set("output-1#mute", "OFF");
        BoseRig.assertMentions("output-1#gain before it failed", BoseRig.refusal(() -> bench.rig.await(unmute)));
        assertTrue(unit.muted("output-1"));
        bench.seconds(13);
        BoseRig.assertMentions("Not unmuted", BoseRig.refusal(() -> bench.rig.await(amp.set("output-1#mute", "OFF"))));
        assertTrue(unit.muted("output-1"));
        bench.rig.await(amp.set("output-1#gain", "-6"));
        assertEquals(Value.OFF, bench.rig.await(amp.set("output-1#mute", "OFF")));
    }

    @Test
    void aDefaultLabelTakesTheLevelWhileMuted() {
        unit.setMuted("output-1", true);
        DeviceControl<?> amp = start(false);
        amp.set("output-1#gain", "-40");
        bench.seconds(0.5);
        bench.rig.await(amp.set("output-1#mute", "OFF"));
        assertEquals(-40, audible("output-1"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aRestoreUndoesAPageAndADuck(boolean relabelled) {
        DeviceControl<?> amp = start(relabelled);
        unit.setGain("output-1", -40);
        unit.setMuted("output-1", true);
        Map<String, Value> snapshot = bench.rig.await(new Mix(amp).read());
        bench.rig.await(amp.set("output-1#mute", "OFF"));
        bench.rig.await(amp.set("output-1#gain", "-6"));
        bench.rig.await(amp.set("output-2#gain", "-30"));
        bench.rig.await(amp.set("output-2#mute", "ON"));

        bench.rig.await(new Mix(amp).restore(snapshot));
        assertEquals(-40, unit.gain("output-1"));
        assertTrue(unit.muted("output-1"));
        assertEquals(-6, audible("output-2"));
    }

    private DeviceControl<?> start(boolean relabelled) {
        OUTPUTS.forEach(output -> unit.setGain(output, -6));
        return bench.amplifier(relabelled ? unit.withRelabelledOutputs() : unit, "extraChannels", "")
                .device();
    }

    private double audible(String output) {
        return unit.muted(output) ? Double.NEGATIVE_INFINITY : unit.gain(output);
    }
}
