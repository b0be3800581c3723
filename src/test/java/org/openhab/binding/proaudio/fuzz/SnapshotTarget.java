/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.openhab.binding.proaudio.internal.action.Snapshot;
import org.openhab.binding.proaudio.internal.driver.ControlException;

/** Text is refused as a snapshot, or else reads the same after it has been written again. */
final class SnapshotTarget implements Target {
    @Override
    public void run(byte[] input) {
        Snapshot snapshot;
        try {
            snapshot = Snapshot.parse(new String(input, StandardCharsets.UTF_8));
        } catch (ControlException refusal) {
            assertEquals(ControlException.Reason.REFUSED, refusal.reason());
            return;
        }
        assertEquals(snapshot, Snapshot.parse(snapshot.toJson()));
    }

    @Override
    public List<byte[]> samples() {
        return List.of("""
                {"version":1,"thingType":"bose-esp","values":{"output-1#gain":-20.5,"output-1#mute":true,\
                "bar#source":"analog","input-1#gain":null,"input-2#gain":1e2}}""".getBytes(StandardCharsets.UTF_8));
    }
}
