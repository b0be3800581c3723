/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.testing;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.openhab.binding.proaudio.sim.DatagramDevice;

/** A device with the plainest protocol: "1 get a" is answered by "1 a=-10", and "2 set a -20" by "2 ok". */
public final class ToyDevice implements DatagramDevice {
    public final Map<String, String> memory = new HashMap<>(Map.of(
            "output-1#gain",
            "-10",
            "output-1#mute",
            "OFF",
            "output-2#gain",
            "-10",
            "output-2#mute",
            "OFF",
            "output-1#level",
            "-30",
            "output-1#delay",
            "0",
            "output-1#name",
            "Hall",
            "device#standby",
            "OFF",
            "device#alarms",
            ""));
    public final Set<String> ignoredWrites = new HashSet<>();
    public final Set<String> refusedWrites = new HashSet<>();
    public final Set<String> ignoredReads = new HashSet<>();
    public final List<String> writes = new ArrayList<>();

    @Override
    public void received(byte[] datagram, Sender sender) {
        String[] words = new String(datagram, StandardCharsets.UTF_8).split(" ", 4);
        String answer = "ok";
        if (words[1].equals("get")) {
            if (ignoredReads.contains(words[2])) {
                return;
            }
            answer = memory.get(words[2]);
        } else if (words[1].equals("set")) {
            writes.add(words[2] + " " + words[3]);
            if (refusedWrites.contains(words[2])) {
                answer = "no";
            } else if (words[2].equals("device#preset")) {
                memory.putAll(Map.of("output-1#gain", "-33", "output-1#mute", "OFF"));
            } else if (!ignoredWrites.contains(words[2])) {
                memory.put(words[2], words[3]);
            }
        }
        sender.reply((words[0] + " " + answer).getBytes(StandardCharsets.UTF_8));
    }
}
