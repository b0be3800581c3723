/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The names by which tests and the front panel address a simulator's strips. */
@NonNullByDefault
public final class StripNames {
    private StripNames() {}

    /** The outputs, then the inputs. */
    public static List<String> of(int outputs, int inputs) {
        return Stream.concat(numbered("output-", outputs), numbered("input-", inputs))
                .toList();
    }

    private static Stream<String> numbered(String side, int count) {
        return IntStream.rangeClosed(1, count).mapToObj(number -> side + number);
    }
}
