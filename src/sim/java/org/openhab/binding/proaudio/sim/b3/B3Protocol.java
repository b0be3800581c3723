/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.b3;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.sim.b3.B3Memory.Cell;
import org.openhab.binding.proaudio.sim.b3.B3Memory.Strip;

/** Carries out one request. A reply is the request with the values filled in; a bad request gets none. */
@NonNullByDefault
final class B3Protocol {
    /** How many analogue and Dante channels a unit has in each direction. */
    record Channels(int analog, int dante) {}

    private final B3Processor processor;
    private final B3Firmware firmware;
    private final Channels channels;
    private final Consumer<Runnable> slowly;
    private final boolean manual;
    private boolean repliesOn;

    B3Protocol(B3Processor processor, B3Firmware firmware, Channels channels, Consumer<Runnable> slowly) {
        this.slowly = slowly;
        this.processor = processor;
        this.firmware = firmware;
        this.channels = channels;
        manual = firmware.lengths() == B3Firmware.Lengths.AS_IN_MANUALS;
    }

    boolean repliesOn() {
        return repliesOn;
    }

    void setRepliesOn(boolean on) {
        repliesOn = on;
    }

    /** The size of the frame that begins with these 8 bytes. */
    int frameSize(byte[] head) {
        if (head[3] == 0) {
            return 12;
        }
        boolean dataOnly = !manual && (head[1] == 0x21 || head[1] == 0x22 || head[1] == 0x74 && head[4] == 5);
        return (head[2] & 0xff) + (dataOnly ? 8 : 4);
    }

    Optional<byte[]> answer(byte[] request) {
        if (request.length < 8
                || request.length > 132
                || request[0] != (byte) 0xb3
                || request.length != frameSize(request)) {
            return Optional.empty();
        }
        boolean asksName = request[1] == 0x74 && request[2] == 20 && request[4] == 5;
        ByteBuffer frame = ByteBuffer.wrap(Arrays.copyOf(request, asksName ? 28 : request.length))
                .order(ByteOrder.LITTLE_ENDIAN);
        boolean understood = request[3] == 0 ? version1(frame) : request[3] == 1 && version2(frame);
        if (firmware.marksReplies()) {
            frame.put(3, (byte) (0xe0 | request[3]));
        }
        boolean asks = request[1] == 0x22 || asksName || request[1] == 0x74 && request[4] == 1 && request[8] == 0;
        return understood && repliesOn && (asks || !follows(B3Variant.NO_ECHOES))
                ? Optional.of(frame.array())
                : Optional.empty();
    }

    private boolean version1(ByteBuffer frame) {
        int module = frame.getShort(4);
        int parameter = frame.getShort(6);
        boolean indexed = B3Memory.indexed(module, parameter);
        Cell cell = new Cell(module, parameter, indexed ? frame.getShort(8) : 0);
        return switch (frame.get(1)) {
            case 0x13 -> recall(frame.getShort(4));
            case 0x21 -> !follows(B3Variant.NO_V1_WRITES) && access(frame, cell, indexed ? 10 : 8);
            case 0x22 -> !follows(B3Variant.NO_V1_READS) && access(frame, cell, indexed ? 10 : 8);
            default -> false;
        };
    }

    private boolean version2(ByteBuffer frame) {
        return switch (frame.get(1)) {
            case 0x13 -> manual && recall(frame.get(4));
            case 0x21, 0x22 -> firmware.hasBlocks() && block(frame);
            case 0x6e -> processor.ports.route(frame, channels.dante());
            case 0x74 -> frame.getShort(6) == 0 && control(frame);
            default -> false;
        };
    }

    private boolean recall(int scene) {
        if (scene < 0 || scene >= B3Processor.SCENES) {
            return false;
        }
        processor.audit.recallReceived();
        if (follows(B3Variant.SLOW_LOAD)) {
            slowly.accept(() -> processor.recall(scene));
        } else {
            processor.recall(scene);
        }
        return true;
    }

    private boolean follows(B3Variant variant) {
        return processor.variants.contains(variant);
    }

    private boolean access(ByteBuffer frame, Cell cell, int offset) {
        boolean isStrip = cell.module() == B3Memory.INPUT || cell.module() == B3Memory.OUTPUT;
        if (isStrip && cell.index() >= channels.analog() && follows(B3Variant.DANTE_APART)) {
            return false;
        }
        if (frame.get(1) == 0x21) {
            return processor.write(cell, frame.getShort(offset));
        }
        int held = processor.read(cell);
        boolean blurred = isStrip && cell.parameter() == B3Processor.GAIN && follows(B3Variant.FLOAT_GAINS);
        frame.putShort(offset, (short) (blurred ? 2000 * Math.log10((float) Math.pow(10, held / 2000.0)) : held));
        return processor.has(cell);
    }

    private boolean block(ByteBuffer frame) {
        int parameter = frame.get(7);
        List<Cell> cells = new ArrayList<>();
        for (int channel = frame.get(5); channel >= 0 && channel <= frame.get(6); channel++) {
            switch (frame.get(4)) {
                case 1 -> cells.add(new Cell(B3Memory.OUTPUT, parameter, channel));
                case 2 -> cells.add(new Cell(B3Memory.INPUT, parameter, channel));
                case 4 -> cells.add(new Cell(Strip.FEEDBACK.first + channel, parameter, 0));
                case 5 -> cells.add(new Cell(Strip.AGC.first + channel, parameter, 0));
                case 6 -> cells.add(new Cell(B3Memory.TRACKING, parameter, channel));
                default -> {
                    return false;
                }
            }
        }
        boolean oneForAll = frame.get(1) == 0x21 && frame.limit() == 10;
        boolean understood =
                !cells.isEmpty() && frame.get(6) < 32 && (oneForAll || frame.limit() == 8 + 2 * cells.size());
        for (int i = 0; understood && i < cells.size(); i++) {
            understood = access(frame, cells.get(i), oneForAll ? 8 : 8 + 2 * i);
        }
        return understood;
    }

    private boolean control(ByteBuffer frame) {
        int type = frame.get(4);
        return switch (type) {
            case 1 -> frame.limit() == 12 && frame.get(5) == (manual ? 4 : 0) && processor.ports.gpio(frame);
            case 2, 3 -> processor.ports.serial(frame, type == 3);
            case 4, 7, 9 -> frame.limit() == 12 && (frame.getInt(8) & ~1) == 0 && flip(frame);
            case 5 -> frame.limit() == 28 && firmware.tellsChannels() && describe(frame);
            case 6 -> frame.limit() == 8 && reset();
            case 8 -> processor.ports.forward(frame);
            default -> false;
        };
    }

    private boolean flip(ByteBuffer frame) {
        boolean set = frame.getInt(8) == 1;
        switch (frame.get(4)) {
            case 4 -> repliesOn = frame.get(5) == (manual ? 1 : 0) ? set : repliesOn;
            case 7 -> processor.ports.setRs485Transmits(!set);
            default -> processor.ports.note(set ? "debug on" : "debug off");
        }
        return true;
    }

    private boolean describe(ByteBuffer frame) {
        byte analog = (byte) channels.analog();
        byte dante = (byte) channels.dante();
        String name = "DSP-" + analog + analog + (dante > 0 ? "D" : "") + "-1370ae";
        frame.put(8, Arrays.copyOf(name.getBytes(StandardCharsets.US_ASCII), 16));
        frame.put(24, new byte[] {analog, analog, dante, dante});
        return true;
    }

    private boolean reset() {
        processor.reset();
        processor.ports.note("preset-reset");
        return true;
    }
}
