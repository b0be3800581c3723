/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.protea.protocol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.openhab.binding.proaudio.internal.family.protea.protocol.Samples.data;
import static org.openhab.binding.proaudio.internal.family.protea.protocol.Samples.hex;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FramesTest {
    @Test
    void inquiriesNameTheFirstAndLastChannel() {
        assertEquals("F0 00 01 2A 02 00 00 01 F7", hex(Frames.inquiry(1)));
        assertEquals("F0 00 01 2A 02 00 0F 01 F7", hex(Frames.inquiry(16)));
    }

    @ParameterizedTest
    @CsvSource({"1, 2, F0 00 01 2A 01 16 01 F7", "2, 2, F0 00 01 2A 02 16 01 F7", "2, 50, F0 00 01 2A 02 16 31 F7"})
    void scenesCountFromZeroOnTheWire(int family, int scene, String expected) {
        assertEquals(expected, hex(Frames.scene(family, scene)));
    }

    @Test
    void presetsCountFromZeroOnTheWire() {
        assertEquals("C0 02", hex(Frames.programChange(1, 3)));
    }

    @ParameterizedTest
    @CsvSource({"0, 00 00 00", "1, 00 01 00", "128, 00 00 01", "480, 01 60 01", "32768, 00 00 02", "65535, 7F 7F 03"})
    void delayMovesItsTopBitsToTheThirdByte(int samples, String expected) {
        assertEquals("F0 00 01 2A 02 05 00 " + expected + " F7", hex(Frames.delay(1, samples)));
        ChannelData stored = data(Samples.DATA.replace("01 60 01", expected));
        assertEquals(samples, new Slot.Delay(ChannelData.DELAY).read(stored));
    }

    @ParameterizedTest
    @CsvSource({"0, 00 00", "136, 44 00", "137, 44 40", "240, 78 00"})
    void filterFrequencyMovesItsLowestBitToTheSecondByte(int frequency, String expected) {
        ChannelData flat = data(Samples.DATA.replace("15 22", "15 28"));
        ChannelData changed = new Slot.Frequency(ChannelData.filterOffset(1)).write(flat, frequency);
        assertEquals("F0 00 01 2A 02 26 00 00 " + expected + " 15 28 F7", hex(Frames.filter(changed, 1)));
    }

    @Test
    void workingSettingsAreTheDataWithoutPresetMuteAndName() {
        byte[] frame = Frames.workingSettings(data(Samples.DATA));
        assertEquals("F0 00 01 2A 02 11 00 " + Samples.SETTINGS + " 00 F7", hex(frame));
        assertEquals(76, frame.length);
    }

    @Test
    void saveShiftsAndPadsTheName() {
        assertEquals("F0 00 01 2A 02 03 00 02 36 4F 43 41 4C 00 00 00 00 00 01 F7", hex(Frames.save(1, 3, "Vocal")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Eleven long", "a{", "Caf\u00e9", "a\nb", "\u0117"})
    void aNameCannotEndTheFrame(String name) {
        assertThrows(IllegalArgumentException.class, () -> Frames.save(1, 3, name));
    }

    @Test
    void nothingWrapsAround() {
        assertThrows(IllegalArgumentException.class, () -> Frames.inquiry(0));
        assertThrows(IllegalArgumentException.class, () -> Frames.inquiry(17));
        assertThrows(IllegalArgumentException.class, () -> Frames.controller(1, 90, 128));
        assertThrows(IllegalArgumentException.class, () -> Frames.controller(1, 90, -1));
        assertThrows(IllegalArgumentException.class, () -> Frames.delay(1, 65536));
        assertThrows(IllegalArgumentException.class, () -> Frames.scene(2, 51));
        assertThrows(IllegalArgumentException.class, () -> Frames.programChange(1, 129));
        assertThrows(IllegalArgumentException.class, () -> Frames.save(1, 0, "a"));
    }
}
