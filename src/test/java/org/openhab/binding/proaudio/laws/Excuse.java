/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.laws;

/** Every departure from the laws that the oracles accept. docs/fault-tests.md explains them. */
enum Excuse {
    /** A front panel, a preset or a reboot is heard until a controller has read the strip and written to it. */
    NOT_YET_READ,
    /** The device changes between a read and the write or unmute that is based on it. */
    CHANGE_BETWEEN_READ_AND_WRITE,
    /** A change at the device meets a command that is under way. Either may have come last. */
    CHANGE_DURING_COMMAND,
    /**
     * A change at the front panel in standby, or around a gap, a restart, a wake-up or a recall looks like a unit that
     * reloads.
     */
    PANEL_LOOKS_LIKE_RELOAD,
    /** Settings that a unit loads late after a reboot look like the preset, if one has been recalled meanwhile. */
    RELOAD_LOOKS_LIKE_PRESET,
    /** Nothing arrives while the link or the thing is down, and what was under way may or may not have. */
    DEVICE_UNREACHABLE,
    /** Storage is written off the caller's thread, so a kill comes at least 0.1 s after the last command. */
    KILLED_BEFORE_STORED,
    /** A datagram that the network delivers late cannot be called back. */
    LATE_DATAGRAM,
    /** Nor can a wake-up that the amplifier has accepted. */
    WAKE_UP_UNDER_WAY,
    /**
     * A Bose slot takes no level while it is muted. So its level goes ahead of a mute without a read, it stays muted if
     * it is too loud, and it opens before it moves.
     */
    NO_LEVEL_WHILE_MUTED,
    /** A Bose CSP refuses levels under automatic volume, and those below an area's floor. */
    LEVEL_REFUSED,
    /** A fader has steps and a lowest level. Either neighbour of the level asked will do. */
    FADER_STEPS
}
