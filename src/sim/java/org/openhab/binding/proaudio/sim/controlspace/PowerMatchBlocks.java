/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.controlspace;

import static org.openhab.binding.proaudio.sim.controlspace.EspBlocks.filterType;
import static org.openhab.binding.proaudio.sim.controlspace.EspBlocks.frequency;
import static org.openhab.binding.proaudio.sim.controlspace.EspBlocks.rmsTime;
import static org.openhab.binding.proaudio.sim.controlspace.Setting.number;
import static org.openhab.binding.proaudio.sim.controlspace.Setting.oneOf;

import java.util.function.DoubleSupplier;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The fixed modules of a simulated PowerMatch, as section 6.2 of the protocol document lists them. */
@NonNullByDefault
final class PowerMatchBlocks {
    private PowerMatchBlocks() {}

    static Block input() {
        return new Block().with(1, oneOf("24", "12", "4", "0")).withToggles(2, 3);
    }

    static Block generator() {
        return new Block()
                .with("5>1", EspBlocks.level(12))
                .with("5>2", oneOf("F", "O"))
                .withToggles("5>3")
                .with("5>4", oneOf("1", "2", "3", "4"))
                .with("5>5", frequency())
                .with("5>6", frequency())
                .with("5>7", frequency())
                .with("5>8", number(1, 5, 1, 1));
    }

    /** Five parametric bands, and the array EQ as the sixth. */
    static Block inputEq() {
        return withArrayEq(EspBlocks.parametricEq(5));
    }

    /** With the wider range of later documents. */
    static Block withArrayEq(Block block) {
        return block.with("6>1", number(100, 4000, 1, 400))
                .with("6>2", number(0, 10, 0.1, 0))
                .with("6>3", number(-12, 2, 0.1, 0))
                .with("6>4", new Setting("2.040", text -> text.matches("[2-8]\\.(0[2-9][05]|100)")))
                .withToggles("6>6", "6>7");
    }

    static Block matrix(int channels) {
        Block block = new Block();
        for (int in = 1; in <= 9; in++) {
            for (int out = 1; out <= channels && (in <= channels || in == 9); out++) {
                int point = (in - 1) * 8 + out;
                block.withToggles("1>" + point).with("2>" + point, Setting.level(-60.5, 0, 0));
            }
        }
        return block;
    }

    static Block bandPass() {
        return new Block()
                .with("1>1", filterType())
                .with("1>2", frequency())
                .with("1>3", filterType())
                .with("1>4", frequency())
                .withToggles("1>8", "1>9");
    }

    static Block speakerEq() {
        return EspBlocks.speakerEqBands();
    }

    static Block limiter(DoubleSupplier maxVolts) {
        Block block = new Block().with("0>3", rmsTime()).with("0>4", rmsTime());
        for (String threshold : new String[] {"0>1", "0>2"}) {
            block.with(threshold, new Setting("50", text -> Setting.isOnGrid(text, 0.5, maxVolts.getAsDouble(), 0.5)));
        }
        return block.with("0>5", number(0, 4, 1, 0));
    }

    static Block output() {
        return new Block().with(1, Setting.level(-60, 0, -20)).withToggles(2, 3);
    }
}
