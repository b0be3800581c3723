/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim;

import java.util.List;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.sim.replay.Playback;
import org.openhab.binding.proaudio.sim.replay.Report;

/**
 * How one thing type is simulated. It is a constant of the type's simulator, listed in {@link Simulators}.
 *
 * @param simulator makes the unit that the simulator jar and the demo serve
 * @param playback answers from the frames of a check-up's report
 */
@NonNullByDefault
public record SimulatedType(
        String thingType, Function<SimClock, Simulator> simulator, Function<List<Report.Turn>, Playback> playback) {}
