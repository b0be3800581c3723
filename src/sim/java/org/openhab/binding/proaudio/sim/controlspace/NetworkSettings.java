/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.controlspace;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The commands IP and NP. A change waits for the next boot. */
@NonNullByDefault
final class NetworkSettings {
    private static final String OCTET = "(?:25[0-5]|2[0-4]\\d|1?\\d?\\d)";
    private static final String DOTTED = "(" + OCTET + "(?:\\." + OCTET + "){3})";

    private final Map<String, String> factory;
    private final Map<String, String> active = new HashMap<>();
    private final Map<String, String> stored = new HashMap<>();

    NetworkSettings(String factoryAddress) {
        factory = Map.of("IP", factoryAddress, "T", "D", "M", "255.255.255.0", "G", "192.168.0.1");
        stored.putAll(factory);
        boot();
    }

    void serve(Commands commands, boolean hasType) {
        commands.answer("IP ", match -> "IP " + active.get("IP") + "\r");
        commands.obey("IP " + DOTTED, match -> stored.put("IP", match.group(1)));
        commands.answer(
                hasType ? "NP ([TMG])" : "NP ([MG])",
                match -> "NP " + match.group(1) + "," + active.get(match.group(1)) + "\r");
        commands.obey("NP ([MG])," + DOTTED, match -> stored.put(match.group(1), match.group(2)));
        commands.obey("NP F", match -> stored.putAll(factory));
        if (hasType) {
            commands.obey("NP T,([DS])", match -> stored.put("T", match.group(1)));
        }
    }

    void boot() {
        active.putAll(stored);
    }
}
