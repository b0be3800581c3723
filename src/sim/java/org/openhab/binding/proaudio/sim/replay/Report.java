/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.replay;

import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * A check-up's report, as far as a replay or a test needs it. Settings are strings, numbers, booleans and lists.
 *
 * @param summary such as the thing type and the status, by name
 * @param questions each with its verdict in front
 * @param values as the report prints them, by id; text without its quotes
 */
@NonNullByDefault
public record Report(
        Map<String, String> summary,
        Map<String, Object> settings,
        Map<String, Object> bridgeSettings,
        Map<String, String> openPoints,
        List<String> questions,
        Map<String, String> values,
        List<Turn> turns) {
    /** A frame that was sent, and what came back before the next one. */
    public record Turn(byte[] request, List<byte[]> replies) {}

    public String thingType() {
        return summary.getOrDefault("Thing type", "");
    }

    public String bridgeType() {
        return summary.getOrDefault("Bridge", "");
    }

    public boolean connected() {
        return "yes".equals(summary.get("Connected"));
    }
}
