/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.mezzo;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** A block of the document's address space, from its start up to but without its end. */
@NonNullByDefault
record Area(int start, int end, String rights) {
    static final List<Area> ALL = List.of(
            new Area(0x0000, 0x007A, "R"), // identity
            new Area(0x00F4, 0x0510, "RW"), // nickname
            new Area(0x1000, 0x100D, "RW"), // network settings
            new Area(0x1300, 0x130C, "R"), // network in use
            new Area(0x2000, 0x2010, "RW"), // input references
            new Area(0x2100, 0x21A8, "RW"), // old sources
            new Area(0x2200, 0x22C4, "RW"), // sources
            new Area(0x2500, 0x2554, "RW"), // anti-pop
            new Area(0x3000, 0x3068, "RW"), // matrix
            new Area(0x4000, 0x4038, "RW"), // user
            new Area(0x4100, 0x4280, "RW"), // user EQ
            new Area(0x5000, 0x62F4, "RW"), // speaker layout
            new Area(0x7000, 0x70A0, "RW"), // ways
            new Area(0x7890, 0x7940, "RW"), // diagnostic
            new Area(0x7940, 0x7950, "R"), // automatic setup's gains
            new Area(0x8500, 0x8518, "RW"), // Dante routing
            new Area(0x9000, 0x9004, "RW"), // GPI
            new Area(0x9E00, 0x9E0C, "RW"), // GPO
            new Area(0xA000, 0xA004, "W"), // standby trigger
            new Area(0xA004, 0xA00C, "RW"), // automatic turn-on and power-down
            new Area(0xB000, 0xB020, "R"), // supply
            new Area(0xB0F4, 0xB104, "R"), // channel temperatures
            new Area(0xB300, 0xB360, "R"), // pilot tone at the sources
            new Area(0xB478, 0xB4D8, "R"), // pilot tone at the ways
            new Area(0xB5E8, 0xB608, "R"), // external gain
            new Area(0xB638, 0xB63C, "R"), // standby state
            new Area(0xB63C, 0xB650, "R"), // channel alarms
            new Area(0xB650, 0xB65C, "R"), // alarms
            new Area(0xB700, 0xB710, "R"), // mute codes
            new Area(0xB800, 0xBA10, "R"), // source meters
            new Area(0xBA40, 0xBA60, "R"), // matrix meters
            new Area(0xBAC0, 0xBBB8, "R"), // way meters
            new Area(0xBBB8, 0xBBC4, "R"), // supply meters
            new Area(0xC000, 0xEF04, "RW"), // automatic setup
            new Area(0xF000, 0xF038, "RW"), // zones
            new Area(0xF100, 0xF340, "RW"), // source and zone EQ
            new Area(0x10000, 0x120B1, "RW"), // Dante
            new Area(0x13000, 0x13100, "RW"), // spare
            new Area(0x100000, 0x100001, "W"), // blink
            new Area(0x100001, 0x100002, "W"), // reboot
            new Area(0x100002, 0x100003, "W"), // default parameters
            new Area(0x700000, 0x800000, "W"), // firmware
            new Area(0x900000, 0x900006, "W"), // firmware's checksum and size
            new Area(0x900010, 0x900011, "W")); // upgrade

    /** The document grants no area the right to erase or to compute a checksum. */
    boolean permits(Packet.Command command) {
        return rights.indexOf(command.opcode()) >= 0 && holds(command.address(), command.size());
    }

    boolean holds(long address, long size) {
        return address >= start && address + size <= end;
    }
}
