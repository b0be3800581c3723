/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.controlspace;

import java.time.Duration;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.sim.SimClock;

/** What simulated amplifiers share: standby, and outputs that have a label and a place in a slot. */
@NonNullByDefault
public abstract class AmplifierSimulator extends ControlSpaceSimulator {
    private Duration standbyDelay = Duration.ofMillis(300);
    private boolean standby;

    AmplifierSimulator(SimClock clock, String factoryAddress) {
        super(factoryAddress, true);
        commands.answer("GY ", match -> standby ? "GY S\r" : "GY N\r");
        commands.obey("SY ([SN])", match -> {
            boolean target = "S".equals(match.group(1));
            clock.schedule(standbyDelay, () -> setStandby(target));
        });
    }

    /** Sets how long entering and leaving standby takes, which the document leaves open. */
    public synchronized void setStandbyDelay(Duration delay) {
        standbyDelay = delay;
    }

    @Override
    public boolean hasStandby() {
        return true;
    }

    @Override
    public synchronized boolean standby() {
        return standby;
    }

    @Override
    public synchronized void setStandby(boolean standby) {
        this.standby = standby;
    }

    @Override
    public synchronized void reboot() {
        standby = false;
        super.reboot();
    }

    @Override
    Optional<String> intercept(String command) {
        return standby && has(Quirk.DEAF_IN_STANDBY) && !command.matches("[GS]Y.*")
                ? Optional.of("")
                : Optional.empty();
    }

    @Override
    double programme(String strip) {
        return standby ? -60 : super.programme(strip);
    }

    /** Adds the output with this label, and the meters of the channel's input and output. */
    final void addChannel(int channel, String label, Block output) {
        design.add(label, output);
        addToSlot(
                channel <= 4 ? 2 : 4,
                (channel - 1) % 4 + 1,
                "output-" + channel,
                new Fader(output.at("1"), output.at("2"), 0));
        addMeter(1, "input-" + channel);
        addMeter(2, "output-" + channel);
    }
}
