/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.bose;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.OptionalDouble;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.sim.Simulator;
import org.openhab.binding.proaudio.sim.controlspace.AmplifierSimulator;
import org.openhab.binding.proaudio.testing.FamilyFixture;

/** What all ControlSpace units share. */
abstract class BoseFixture implements FamilyFixture {
    /** The strips that are addressed by slot and channel. */
    static final String SLOTS = "(input|output|esplink)-.*";

    @Override
    public Medium medium() {
        return Medium.TCP;
    }

    @Override
    public boolean isRead(byte[] frame) {
        return new String(frame, StandardCharsets.UTF_8).matches("(G[A-Z][^=\r]*|IP|NP [TMG]|SUB)\r");
    }

    @Override
    public double frameGap() {
        return 0.05;
    }

    @Override
    public Optional<Flood> flood() {
        return Optional.empty();
    }

    @Override
    public Optional<FuzzedParser> fuzzedParser() {
        return Optional.empty();
    }

    @Override
    public Optional<String> fuzzedDriver() {
        return Optional.empty();
    }

    @Override
    public OptionalDouble crosspoint(Simulator unit, int input, int output) {
        if (!(unit instanceof AmplifierSimulator amplifier)) {
            return OptionalDouble.empty();
        }
        int point = 8 * input + output + 1;
        return OptionalDouble.of(
                amplifier.moduleValue("Matrix 1", "1>" + point).equals("O")
                        ? Double.parseDouble(amplifier.moduleValue("Matrix 1", "2>" + point))
                        : Double.NEGATIVE_INFINITY);
    }
}
