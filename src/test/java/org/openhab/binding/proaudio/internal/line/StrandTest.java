/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.line;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class StrandTest {
    @Test
    void anErrorInOneTaskStopsNoLaterOne() {
        Strand strand = new Strand(Runnable::run, Runnable::run);
        List<String> ran = new ArrayList<>();
        strand.execute(() -> {
            strand.execute(() -> ran.add("waiting"));
            throw new StackOverflowError();
        });
        strand.execute(() -> ran.add("later"));
        assertEquals(List.of("waiting", "later"), ran);
    }
}
