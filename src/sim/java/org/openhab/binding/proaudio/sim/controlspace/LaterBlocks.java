/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.controlspace;

import static org.openhab.binding.proaudio.sim.controlspace.Setting.number;
import static org.openhab.binding.proaudio.sim.controlspace.Setting.oneOf;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The modules of version 5 of the protocol, as two readers of that document list them. */
@NonNullByDefault
public final class LaterBlocks {
    private LaterBlocks() {}

    public static Block gainSharingMixer(int inputs) {
        Block block = new Block()
                .with("0>1", level())
                .withToggles("0>2", "0>9")
                .with("0>3", number(0.01, 2, 0.01, 1))
                .with("0>4", number(0.5, 100, 0.5, 5))
                .with("0>5", number(0, 1000, 1, 0))
                .with("0>6", number(5, 50000, 5, 100))
                .with("0>7", number(1, 500, 1, 10))
                .with("0>8", number(1, 500, 1, 10));
        for (int in = 1; in <= inputs; in++) {
            block.with(in + ">1", level())
                    .withToggles(in + ">2", in + ">4")
                    .with(in + ">3", number(1, 5, 1, 3))
                    .with(in + ">5", number(0, 31, 1, 0));
        }
        return block;
    }

    public static Block gatedMixer(int inputs) {
        Block block = new Block()
                .with("0>1", level())
                .withToggles("0>2", "0>3", "0>16", "0>17")
                .with("0>4", number(1, 32, 1, inputs))
                .with(
                        "0>5",
                        new Setting("None", text -> text.matches("None|LMH") || Setting.isOnGrid(text, 1, inputs, 1)))
                .with("0>8", number(100, 10000, 1, 1000))
                .with("0>9", number(10, 1000, 1, 100))
                .with("0>10", number(-18, 18, 1, 0))
                .with("0>11", oneOf("I", "A"))
                .with("0>12", number(-20, 20, 0.5, 0))
                .with("0>13", EspBlocks.frequency())
                .with("0>14", EspBlocks.frequency())
                .with("0>15", oneOf("6.0", "12.0"));
        for (int in = 1; in <= inputs; in++) {
            block.with(in + ">1", number(1, 5, 1, 3))
                    .with(in + ">2", level())
                    .withToggles(in + ">3", in + ">6", in + ">7", in + ">17")
                    .with(
                            in + ">4",
                            new Setting("None", text -> "None".equals(text) || Setting.isOnGrid(text, 1, 31, 1)))
                    .with(in + ">5", number(-80, 0, 0.5, -40))
                    .with(in + ">8", oneOf("R", "S"))
                    .with(in + ">9", EspBlocks.frequency())
                    .with(in + ">10", EspBlocks.frequency())
                    .with(in + ">11", number(1, 1000, 1, 20))
                    .with(in + ">12", number(-60, 0, 0.5, -10))
                    .with(in + ">13", number(-70, 0, 0.5, -15))
                    .with(in + ">14", number(0.5, 500, 0.5, 5))
                    .with(in + ">15", number(1, 50000, 1, 500))
                    .with(in + ">16", number(1, 50000, 1, 500));
        }
        return block;
    }

    public static Block enhancedAgc(int inputs) {
        Block block = new Block().with("0>1", number(0, 60, 1, 20));
        for (int in = 1; in <= inputs; in++) {
            block.with(in + ">1", number(-70, 0, 1, -40))
                    .with(in + ">2", number(-40, 24, 1, -10))
                    .with(in + ">3", number(-40, 24, 1, 0))
                    .withToggles(in + ">10");
            for (int rate = 4; rate <= 7; rate += 3) {
                block.with(in + ">" + rate, number(0, 9000, 0.1, 10))
                        .with(in + ">" + (rate + 1), number(0, 30, 1, 6))
                        .with(in + ">" + (rate + 2), number(0, 60, 1, 1));
            }
        }
        return block;
    }

    public static Block matrixWithMutes(int inputs, int outputs) {
        return withMatrixMutes(EspBlocks.matrix(inputs, outputs), inputs, outputs);
    }

    public static Block roomCombiner() {
        return new Block()
                .with("1>1", number(0, 32, 1, 0))
                .with("1>2", level())
                .with("1>4", level())
                .with("1>6", level())
                .withToggles("1>3", "1>5", "1>7");
    }

    public static Block usb() {
        return new Block().with("1>1", level()).with("2>1", level()).withToggles("1>2", "2>2");
    }

    public static Block generalOutputs(int pins) {
        return new Block().withToggles(IntStream.rangeClosed(1, pins).boxed().toArray());
    }

    public static Block logicPins(int pins) {
        return new Block()
                .withToggles(IntStream.rangeClosed(1, pins)
                        .mapToObj(pin -> pin + ">1")
                        .toArray());
    }

    /** Takes a position at index 1, and tells it at index 2. */
    static Block parameterSetList(int entries, IntConsumer recall) {
        Setting last = Setting.readOnly("0");
        return new Block().with(2, last).with(1, new Setting("0", text -> Setting.isOnGrid(text, 1, entries, 1)) {
            @Override
            boolean offer(String text) {
                boolean taken = super.offer(text);
                if (taken) {
                    last.force(text);
                    recall.accept(Integer.parseInt(text));
                }
                return taken;
            }
        });
    }

    static Block withMatrixMutes(Block matrix, int inputs, int outputs) {
        IntStream.rangeClosed(1, inputs).forEach(in -> matrix.withToggles("3>" + in));
        IntStream.rangeClosed(1, outputs).forEach(out -> matrix.withToggles("4>" + out));
        return matrix;
    }

    static Setting level() {
        return Setting.level(-60.5, 12, -20);
    }
}
