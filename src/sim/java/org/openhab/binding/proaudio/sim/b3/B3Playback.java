/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.b3;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.sim.replay.Playback;
import org.openhab.binding.proaudio.sim.replay.Report;
import org.openhab.binding.proaudio.sim.replay.VerbatimPlayback;

/**
 * A value may be asked for alone or in any range of channels, so a read that the report lacks is answered from the
 * others, if the unit answered reads of that form.
 */
@NonNullByDefault
final class B3Playback implements Playback {
    private static final int HEADER = 8;
    private static final int V1_LENGTH = 12;
    private static final int CHANNELS = 32;

    /** A value as V2 addresses it. */
    private record Cell(int section, int parameter, int channel) {}

    private final Playback verbatim;
    private final Map<Cell, Short> values = new HashMap<>();
    /** The fourth byte of the reply, for each form of read that was answered. */
    private final Map<String, Byte> markers = new HashMap<>();

    B3Playback(List<Report.Turn> turns) {
        verbatim = new VerbatimPlayback(turns);
        for (Report.Turn turn : turns) {
            byte[] request = turn.request();
            Map<Integer, Cell> cells = cellsOf(request);
            for (byte[] reply : turn.replies()) {
                if (!cells.isEmpty() && reply.length == request.length && cells.equals(cellsOf(reply))) {
                    markers.put(formOf(request), reply[3]);
                    cells.forEach(
                            (offset, cell) -> values.put(cell, words(reply).getShort(offset)));
                }
            }
        }
    }

    @Override
    public List<byte[]> answer(byte[] request) {
        List<byte[]> recorded = verbatim.answer(request);
        Map<Integer, Cell> cells = cellsOf(request);
        Byte marker = cells.isEmpty() ? null : markers.get(formOf(request));
        if (!recorded.isEmpty() || marker == null || !values.keySet().containsAll(cells.values())) {
            return recorded;
        }
        ByteBuffer reply = words(request.clone()).put(3, marker);
        cells.forEach((offset, cell) -> reply.putShort(offset, values.getOrDefault(cell, (short) 0)));
        return List.of(reply.array());
    }

    /** By offset. Empty for anything but a whole read of values that both versions can address. */
    private static Map<Integer, Cell> cellsOf(byte[] frame) {
        Map<Integer, Cell> cells = new HashMap<>();
        if (frame.length <= HEADER || frame[0] != (byte) 0xB3 || frame[1] != 0x22) {
            return cells;
        }
        if (isV2(frame) && frame.length == HEADER + 2 * (frame[6] - frame[5] + 1)) {
            for (int channel = frame[5]; channel <= frame[6]; channel++) {
                cells.put(HEADER + 2 * (channel - frame[5]), new Cell(frame[4], frame[7], channel));
            }
        } else if (!isV2(frame) && frame.length == V1_LENGTH) {
            int module = words(frame).getShort(4);
            if (module == 295 || module == 299) {
                cells.put(
                        HEADER + 2,
                        new Cell(module == 295 ? 1 : 2, frame[6], words(frame).getShort(HEADER)));
            } else if (module >= 129 && module < 129 + CHANNELS) {
                cells.put(HEADER, new Cell(4, frame[6], module - 129));
            } else if (module >= 65 && module < 65 + CHANNELS) {
                cells.put(HEADER, new Cell(5, frame[6], module - 65));
            }
        }
        return cells;
    }

    private static String formOf(byte[] request) {
        return isV2(request) ? "V2, length short by " + (request.length - request[2]) : "V1";
    }

    private static boolean isV2(byte[] frame) {
        return (frame[3] & 1) == 1;
    }

    private static ByteBuffer words(byte[] frame) {
        return ByteBuffer.wrap(frame).order(ByteOrder.LITTLE_ENDIAN);
    }
}
