/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.fuzz;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.lang.reflect.Modifier;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.openhab.binding.proaudio.faults.Subject;
import org.openhab.binding.proaudio.faults.SubjectRig;
import org.openhab.binding.proaudio.internal.driver.Probe;

/**
 * A family's parser, reached through its probe. The input's first byte cuts the rest into pieces, and if it is ff the
 * rest is repeated for longer than a frame or line may be, and then for as long as the parser holds more and more.
 */
record ParserTarget(Subject subject, Supplier<Probe> parser, int mostBuffered) implements Target {
    private static final int MOST_SAMPLES = 60;

    /** Twice Bose's longest line. Filling its alarm history's limit for every input would starve the fuzzer. */
    private static final int MOST_FED_IN_VAIN = 1024;

    @Override
    public void run(byte[] input) {
        if (input.length < 2) {
            return;
        }
        Probe probe = parser.get();
        int cut = input[0] & 0xff;
        byte[] bytes = Arrays.copyOfRange(input, 1, input.length);
        int piece = cut == 0 || cut == 0xff ? bytes.length : cut;
        int leastFed = Math.min(2 * mostBuffered, MOST_FED_IN_VAIN);
        int buffered = 0;
        boolean goOn = true;
        for (int copies = 1, fed = 0; goOn; copies *= 2) {
            for (int copy = 0; copy < copies; copy++, fed += bytes.length) {
                feed(probe, bytes, piece);
            }
            int before = buffered;
            buffered = bytesIn(probe);
            assertTrue(buffered <= mostBuffered, "the parser holds " + buffered + " bytes");
            goOn = cut == 0xff && (fed <= leastFed || buffered > before);
        }
    }

    private static void feed(Probe probe, byte[] bytes, int piece) {
        for (int at = 0; at < bytes.length; at += piece) {
            probe.received(Arrays.copyOfRange(bytes, at, Math.min(at + piece, bytes.length)), reply -> false);
        }
    }

    /** The replies of a simulator while its thing connects and polls. */
    @Override
    public List<byte[]> samples() {
        Map<String, byte[]> replies = new LinkedHashMap<>();
        SubjectRig subjectRig = new SubjectRig(
                subject,
                simulator -> new TamperedSimulator(simulator, reply -> {
                    replies.putIfAbsent(
                            reply.length + " " + reply[Math.min(1, reply.length - 1)],
                            ByteBuffer.allocate(1 + reply.length).put(1, reply).array());
                    return reply;
                }));
        subjectRig.link(subjectRig.channels());
        subjectRig.rig.advance(Duration.ofSeconds(10));
        return replies.values().stream().limit(MOST_SAMPLES).toList();
    }

    /** Follows the fields of the binding's own objects, so that a new buffer cannot be overlooked. */
    private static int bytesIn(Object object) {
        if (object instanceof byte[] bytes) {
            return bytes.length;
        } else if (object instanceof ByteArrayOutputStream stream) {
            return stream.size();
        } else if (object instanceof CharSequence text) {
            return text.length();
        } else if (object instanceof Collection<?> items) {
            return items.stream().mapToInt(item -> 1 + bytesIn(item)).sum();
        } else if (object == null || !object.getClass().getName().startsWith("org.openhab.")) {
            return 0;
        }
        int sum = 0;
        for (java.lang.reflect.Field field : object.getClass().getDeclaredFields()) {
            if (!Modifier.isStatic(field.getModifiers()) && field.trySetAccessible()) {
                try {
                    sum += bytesIn(field.get(object));
                } catch (IllegalAccessException e) {
                    throw new IllegalStateException(e);
                }
            }
        }
        return sum;
    }
}
