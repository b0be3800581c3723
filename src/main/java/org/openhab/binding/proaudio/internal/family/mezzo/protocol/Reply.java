/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.mezzo.protocol;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The amplifier's answer to one request: a result for each operation, in their order. */
@NonNullByDefault
record Reply(int protocol, int tag, List<Result> results) {
    /** @param size 0 for a refusal */
    record Result(byte operation, int address, int size, byte[] data) {
        boolean isRefusal() {
            return size == 0;
        }
    }

    boolean answers(byte operation, List<Span> spans) {
        return results.size() == spans.size()
                && IntStream.range(0, spans.size()).allMatch(index -> {
                    Result result = results.get(index);
                    Span span = spans.get(index);
                    return result.operation() == operation
                            && result.address() == span.start()
                            && (result.isRefusal() || result.size() == span.size());
                });
    }
}
