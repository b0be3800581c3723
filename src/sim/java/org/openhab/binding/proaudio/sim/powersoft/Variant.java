/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.powersoft;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Other readings of the vendor's document, where it contradicts itself or is silent. A real unit may follow any. */
@NonNullByDefault
public enum Variant {
    /** The answers that the document draws with a CRC of 0 really carry 0. */
    ZERO_CRC,
    /** READPRESET is answered with the command byte 250. */
    PRESET_LIST_AS_250,
    /** A later page of READPRESET is answered with a count of 8 above its 12 bytes. */
    PRESET_PAGE_COUNT_OF_8,
    /** READALLALARMS2 is answered with a count of 4 above its 40 bytes. */
    ALARM_COUNT_OF_4,
    /** READPRESETINFO is answered with the name and nothing before it. */
    PRESET_NAME_ALONE,
    /** READLOADSTATUS is answered without a leading success byte. */
    LOAD_STATUS_WITHOUT_OK,
    /** In standby the load's last measurements stay marked as valid. */
    STALE_LOAD_IN_STANDBY,
    /** A STANDBY write is answered with the state from before the write. */
    STANDBY_ANSWERS_OLD_STATE,
    /** A gain is held as a linear float, whose decibels are cut off towards zero when it is read. */
    FLOAT_GAINS,
    /** READGM's first block and command 4 are the outputs, as Extron's module has it; WRITEMULTI is as documented. */
    OUTPUT_GAINS_FIRST,
    /** Commands 4 and 5 are the other way round, and READGM is as documented. */
    SINGLE_GAINS_SWAPPED,
    /** A gain write also moves the other channel of its odd and even pair. */
    PAIRED_GAINS,
    /** Alarm words are sent with their highest byte first, as Extron's module reads them. */
    ALARM_FLAGS_LAST,
    /** Standby begins and ends 2 s after the command is acknowledged. */
    SLOW_STANDBY,
    /** A preset takes effect 1.5 s after its load is acknowledged. */
    SLOW_LOAD,
    /** In standby only STANDBY and INFO are answered. */
    DOZES_IN_STANDBY,
    /** Only a request with a reply port of 0 is answered, at port 1234. */
    DEFAULT_PORT_ONLY
}
