/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.device;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.openhab.binding.proaudio.internal.model.Catalog;
import org.openhab.binding.proaudio.internal.model.Group;
import org.openhab.binding.proaudio.internal.model.Parameter;

class ParameterMapTest {
    @Test
    void keepsItsEntriesWhileParametersComeAndGo() {
        ParameterMap<String> map = new ParameterMap<>(mutesOf(1, 2, 3, 4));
        map.put("output-1#mute", "first");
        assertNull(map.get("output-4#mute"));
        map.put("output-4#mute", "fourth");
        map.put("output-9#mute", "ninth");

        ParameterMap<String> later = map.copyFor(mutesOf(9, 2, 1));

        Map<String, String> all = new HashMap<>();
        later.forEach(all::put);
        assertEquals(Map.of("output-1#mute", "first", "output-4#mute", "fourth", "output-9#mute", "ninth"), all);
        all.forEach((id, entry) -> assertEquals(entry, later.get(id)));
        assertNull(later.get("output-2#mute"));
    }

    private static Catalog<Integer> mutesOf(Integer... outputs) {
        return new Catalog<>(Stream.of(outputs)
                .map(number -> Parameter.mute(Group.output(number), number))
                .toList());
    }
}
