/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.controlspace;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.sim.BridgeType;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.ThingSpec;

/** A CSP with the listening areas "Bar" and "Patio". It knows module commands only, and loses those that come fast. */
@NonNullByDefault
public final class CspSimulator extends ControlSpaceSimulator {
    private static final Duration LEAST_GAP = Duration.ofMillis(80);
    private static final Pattern LEVEL = Pattern.compile("SA ?\"(Bar|Patio) Gain\">1=(-?\\d+(?:\\.\\d+)?)?.*");

    private final SimClock clock;
    private long lastCommandAt;
    private double floor = Double.NEGATIVE_INFINITY;

    public CspSimulator(SimClock clock) {
        super("192.168.0.160", true);
        this.clock = clock;
        lastCommandAt = clock.nanoTime() - LEAST_GAP.toNanos();
        adopt(Quirk.BLANKS_IN_MODULE_REPLIES);
        for (String area : List.of("Bar", "Patio")) {
            Block gain = new Block().with(1, LaterBlocks.level()).withToggles(2);
            addLabelled(area.toLowerCase(Locale.ROOT), area + " Gain", gain, "1", "2");
            design.add(area + " Selector", EspBlocks.selector(4));
            design.add(area + " AV", new Block().with(1, Setting.oneOf("1", "2")));
        }
    }

    /** From now on the areas refuse a lower level, as they do below the minimum that an installer has set. */
    public synchronized void refuseLevelsBelow(double decibels) {
        floor = decibels;
    }

    @Override
    public ThingSpec thing() {
        return new ThingSpec(
                "bose-esp",
                List.of(BridgeType.TCP),
                PORT,
                0,
                Map.of("model", "CSP-428", "modules", List.of("area=Bar", "area=Patio")));
    }

    /** No command recalls a parameter set on a CSP. */
    @Override
    public List<Integer> presets() {
        return List.of();
    }

    @Override
    String firstOutput() {
        return "bar";
    }

    @Override
    Optional<String> intercept(String command) {
        boolean tooSoon = clock.nanoTime() - lastCommandAt < LEAST_GAP.toNanos();
        lastCommandAt = clock.nanoTime();
        if (tooSoon || !command.matches("[SG]A.*")) {
            return Optional.of("");
        }
        Matcher level = LEVEL.matcher(command);
        boolean refused = level.matches()
                && ("2".equals(moduleValue(level.group(1) + " AV", "1"))
                        || level.group(2) != null && Double.parseDouble(level.group(2)) < floor);
        return refused ? Optional.of(Commands.NAK + "99\r") : Optional.empty();
    }
}
