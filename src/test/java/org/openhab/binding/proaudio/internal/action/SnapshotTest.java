/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.action;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.model.Value;

class SnapshotTest {
    /** Users have text like this stored, so every later release must read it. */
    private static final String VERSION_1 = """
            {"version":1,"thingType":"bose-esp","values":{"bar#gain":-20.5,"bar#mute":false,"bar#source":2,"in#source":"dante","hall#gain":null}}""";

    private static Snapshot expected() {
        Map<String, Value> values = new LinkedHashMap<>();
        values.put("bar#gain", Value.of(-20.5));
        values.put("bar#mute", Value.OFF);
        values.put("bar#source", Value.of(2));
        values.put("in#source", Value.of("dante"));
        values.put("hall#gain", Value.UNDEFINED);
        return new Snapshot("bose-esp", values);
    }

    @Test
    void writesAndReadsVersionOne() {
        assertEquals(VERSION_1, expected().toJson());
        assertEquals(expected(), Snapshot.parse(VERSION_1));
    }

    @Test
    void readsWhatAnEditorMadeOfIt() {
        assertEquals(expected(), Snapshot.parse("\uFEFF " + VERSION_1.replace(",", ",\r\n\t") + "\u00a0\r\n"));
    }

    @Test
    void refusesEveryPrefix() {
        for (int length = 0; length < VERSION_1.length(); length++) {
            String cut = VERSION_1.substring(0, length);
            assertTrue(assertThrows(ControlException.class, () -> Snapshot.parse(cut))
                    .text()
                    .startsWith("The text is not a snapshot"));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "NULL",
                "[]",
                "{}",
                "{'version':1,'thingType':'a','values':{'a#gain':[0]}}",
                "{'version':1,'thingType':'a','values':{'a#gain':NaN}}",
                "{'version':1,'thingType':'a','values':{'a#gain':1e305}}",
                "{'version':1,'thingType':'a','values':{'a#gain':1e999}}",
                "{'version':1,'thingType':'a','values':{'a#gain':-9,'a#gain':0}}",
                "{'version':1,'thingType':'a','values':{},'values':{}}",
                "{'version':1.5,'thingType':'a','values':{}}",
                "{'version':1,'thingType':'a','values':{}} {}"
            })
    void refusesOtherText(String text) {
        assertTrue(assertThrows(ControlException.class, () -> Snapshot.parse(text.replace('\'', '"')))
                .text()
                .startsWith("The text is not a snapshot"));
    }

    @Test
    void namesAVersionFromTheFuture() {
        assertEquals(
                "The snapshot has version 2; this binding reads version 1",
                assertThrows(ControlException.class, () -> Snapshot.parse("{\"version\":2,\"more\":[]}"))
                        .text());
    }
}
