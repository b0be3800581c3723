/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.bose.protocol.table;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.Format;
import org.openhab.binding.proaudio.internal.model.Role;

/** The modules that came after version 4.3 of the protocol, apart from mic mixers and the AGC. All are second-hand. */
@NonNullByDefault
final class LaterModules {
    /** The longest of the words that follow an area's name. */
    static final String AREA_SELECTOR = " Selector";

    private static final int MUSIC_SOURCES = 32;
    private static final int AREA_SOURCES = 16;
    private static final int USB_CHANNELS = 2;

    private LaterModules() {}

    /** A listening area of a CSP is three modules, whose labels start with its name. */
    static void area(Table table) {
        Routing.gain(table.suffixed(" Gain"));
        Routing.selector(table.suffixed(AREA_SELECTOR), AREA_SOURCES);
        table.suffixed(" AV").secondHand().everyday(1, "Auto Volume", Format.letters("2", "1"));
    }

    static void roomCombiner(Table table) {
        Table room = table.secondHand().under(1);
        room.everyday(6, Role.GAIN, Routing.FADER)
                .everyday(7, Role.MUTE, Format.SWITCH)
                .everyday(1, Role.SOURCE, Format.source(0, MUSIC_SOURCES));
        strip(room.titled("Music"), 2);
        strip(room.titled("Input"), 4);
    }

    static void usb(Table table) {
        for (int channel = 1; channel <= USB_CHANNELS; channel++) {
            strip(table.secondHand().under(channel).titled("Channel " + channel), 1);
        }
    }

    static void generalOutputs(Table table, int pins) {
        for (int pin = 1; pin <= pins; pin++) {
            table.secondHand().toggle(pin, "Pin " + pin);
        }
    }

    static void logicPins(Table table, int pins) {
        for (int pin = 1; pin <= pins; pin++) {
            table.secondHand().under(pin).toggle(1, "Pin " + pin);
        }
    }

    static void parameterSetList(Table table, int entries) {
        table.recall(2, 1, Format.source(1, entries));
    }

    private static void strip(Table table, int levelIndex) {
        table.add(levelIndex, "Gain", Routing.FADER).add(levelIndex + 1, "Mute", Format.SWITCH, Role.MUTE);
    }
}
