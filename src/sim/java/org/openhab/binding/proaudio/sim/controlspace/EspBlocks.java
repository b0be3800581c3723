/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.controlspace;

import static org.openhab.binding.proaudio.sim.controlspace.Setting.number;
import static org.openhab.binding.proaudio.sim.controlspace.Setting.oneOf;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * The modules that a simulated ESP design can hold, as section 6.1 of the protocol document lists them.
 * Frequencies have the wider ranges of later documents.
 */
@NonNullByDefault
public final class EspBlocks {
    private EspBlocks() {}

    /** An input of a Mic/Line II card or a 1U processor. */
    public static Block input() {
        return new Block()
                .with(2, oneOf("0", "14", "24", "32", "44", "54", "64"))
                .with(3, level(12))
                .withToggles(4, 5);
    }

    /** An input of the earlier Mic/Line and 4x4 cards. */
    public static Block legacyInput() {
        return input().with(1, oneOf("L", "M")).with(2, oneOf("0", "14", "24", "42", "48", "54", "64"));
    }

    /** An analog or ESPLink output. */
    public static Block output() {
        return new Block().with(1, level(12)).withToggles(2, 3);
    }

    public static Block surround() {
        Block block = new Block()
                .with(1, oneOf("O", "C"))
                .with(2, Setting.readOnly("DD51"))
                .with(3, Setting.readOnly("S"));
        for (int index = 4; index <= 11; index++) {
            block.with(index, Setting.level(-60.5, 12, 0));
        }
        return block;
    }

    public static Block agc() {
        return new Block().with(1, oneOf("L", "R", "M")).with(2, threshold()).withToggles(6);
    }

    public static Block arrayEq() {
        return new Block()
                .with("1>1", number(100, 4000, 1, 400))
                .with("1>2", number(0, 10, 0.1, 0))
                .with("1>3", number(-12, 2, 0.1, 0))
                .withToggles("1>5", "1>6")
                .with("1>7", number(2, 8, 1, 2))
                .with("1>8", number(20, 100, 5, 40));
    }

    public static Block micMixer(int inputs) {
        Block block = new Block().with("0>1", level(0)).withToggles("0>2", "0>3");
        block.with("0>4", number(1, inputs, 1, inputs));
        for (int in = 1; in <= inputs; in++) {
            block.withToggles(in + ">1", in + ">15", in + ">16")
                    .with(in + ">2", level(0))
                    .with(in + ">3", oneOf("1", "2", "3", "4"))
                    .with(in + ">4", number(-80, 0, 0.5, -40))
                    .with(in + ">5", number(-70, 0, 0.5, -15))
                    .with(in + ">6", number(1, 50000, 1, 500))
                    .with(in + ">7", number(-60, 0, 0.5, -10))
                    .with(in + ">8", number(5, 50000, 1, 500))
                    .with(in + ">10", number(20, 1000, 1, 100))
                    .with(in + ">11", number(1000, 20000, 1, 8000))
                    .with(in + ">12", number(1, 500, 1, 20))
                    .with(in + ">14", attack());
        }
        return block;
    }

    public static Block compressor() {
        return new Block()
                .with(1, detector())
                .with(2, threshold())
                .with(3, number(1, 20, 0.1, 2))
                .with(4, attack())
                .with(5, number(1, 1000, 0.5, 100))
                .withToggles(6);
    }

    public static Block crossover(int ways) {
        Block block = new Block();
        for (int way = 1; way <= ways; way++) {
            block.with(way + ">1", filterType()).with(way + ">2", frequency());
            if (way == 1 || way == ways) {
                block.withToggles(way + ">4", way + ">5");
            } else {
                block.with(way + ">3", filterType()).with(way + ">4", frequency());
                block.withToggles(way + ">6", way + ">7");
            }
        }
        return block;
    }

    public static Block delay(int taps) {
        Block block = new Block();
        for (int tap = 1; tap <= taps; tap++) {
            block.with(tap + ">1", number(0, 144000, 1, 0)).withToggles(tap + ">2");
        }
        return block;
    }

    public static Block ducker() {
        return new Block()
                .with(2, threshold())
                .with(3, number(-70, 0, 0.5, -20))
                .with(4, attack())
                .with(5, number(0, 1000, 1, 100))
                .with(6, number(5, 50000, 1, 500))
                .withToggles(7);
    }

    public static Block gain() {
        return new Block().with(1, level(12)).withToggles(2);
    }

    public static Block gate() {
        return ducker().with(1, detector());
    }

    public static Block graphicEq() {
        Block block = new Block().withToggles(32);
        for (int band = 1; band <= 31; band++) {
            block.with(band, number(-15, 15, 0.1, 0));
        }
        return block;
    }

    public static Block matrix(int inputs, int outputs) {
        Block block = new Block();
        for (int point = 1; point <= inputs * outputs; point++) {
            block.withToggles("1>" + point).with("2>" + point, level(0));
        }
        return block;
    }

    public static Block parametricEq(int bands) {
        Block block = new Block();
        for (int band = 1; band <= bands; band++) {
            withBand(block, band)
                    .with(band + ">4", oneOf("0", "-6", "-12"))
                    .with(band + ">5", oneOf("B", "HS", "LS", "HC", "LC", "N"));
        }
        return block;
    }

    public static Block peakRmsLimiter() {
        return new Block()
                .with(1, detector())
                .with(2, threshold())
                .withToggles(6)
                .with(7, threshold())
                .with(8, rmsTime())
                .with(9, rmsTime());
    }

    public static Block router(int inputs, int outputs) {
        Block block = new Block();
        for (int out = 1; out <= outputs; out++) {
            block.with(out, number(0, inputs, 1, 0));
        }
        return block;
    }

    public static Block sine() {
        return new Block().with("1>1", frequency()).with("1>2", level(12)).withToggles("1>3");
    }

    public static Block noise() {
        return new Block()
                .with(1, oneOf("2", "3"))
                .with("2>1", level(12))
                .with("3>1", level(12))
                .withToggles("2>2", "3>2");
    }

    public static Block sweep() {
        return new Block()
                .with("4>1", level(12))
                .with("4>2", oneOf("F", "S"))
                .with("4>3", oneOf("F", "O"))
                .with("4>4", oneOf("F", "O"));
    }

    public static Block selector(int inputs) {
        return new Block().with(1, number(1, inputs, 1, 1));
    }

    public static Block speakerEq() {
        return speakerEqBands()
                .with("0>5", filterType())
                .with("0>6", frequency())
                .with("0>7", filterType())
                .with("0>8", frequency())
                .withToggles("0>9", "0>10");
    }

    public static Block standardMixer(int inputs, int outputs) {
        Block block = new Block();
        for (int out = 1; out <= outputs; out++) {
            block.with("2>" + (2 * out - 1), level(12)).withToggles("2>" + 2 * out);
        }
        for (int in = 1; in <= inputs; in++) {
            block.with("1>" + (2 * in - 1), level(12)).withToggles("1>" + 2 * in);
            Setting[] row = new Setting[outputs];
            for (int out = 1; out <= outputs; out++) {
                row[out - 1] = Setting.toggle();
                block.with("4>(" + in + "," + out + ")", row[out - 1]);
            }
            block.with("3>" + in, new RoutingMask(List.of(row)));
        }
        return block;
    }

    public static Block toneControl() {
        Block block = new Block().withToggles(2, 4, 6);
        for (int index = 1; index <= 5; index += 2) {
            block.with(index, number(-15, 15, 0.1, 0));
        }
        return block;
    }

    static Block speakerEqBands() {
        Block block = new Block().with("0>3", number(-15, 15, 0.5, 0)).with("0>4", number(0, 480, 1, 0));
        for (int band = 1; band <= 9; band++) {
            withBand(block, band).with(band + ">5", oneOf("B", "HS", "LS", "N"));
        }
        return block;
    }

    static Setting level(double max) {
        return Setting.level(-999, max, -20);
    }

    static Setting frequency() {
        return number(20, 20000, 1, 1000);
    }

    static Setting rmsTime() {
        return number(500, 10000, 100, 1000);
    }

    static Setting filterType() {
        return new Setting("But24", text -> text.matches("But6|(But|Bes)18|(But|Bes|Lin)(12|24|36|48)"));
    }

    private static Block withBand(Block block, int band) {
        return block.with(band + ">1", frequency())
                .with(band + ">2", number(0.1, 10, 0.1, 1))
                .with(band + ">3", number(-20, 20, 0.1, 0))
                .withToggles(band + ">6");
    }

    private static Setting detector() {
        return oneOf("L", "R", "M", "S");
    }

    private static Setting threshold() {
        return number(-40, 0, 0.5, -10);
    }

    private static Setting attack() {
        return number(0.5, 100, 0.5, 10);
    }
}
