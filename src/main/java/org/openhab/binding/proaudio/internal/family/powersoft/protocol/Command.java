/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.powersoft.protocol;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The commands of Powersoft's "Protocol for X Series Amplifiers", revision 0.16, under the document's names. */
@NonNullByDefault
enum Command {
    PING(0, 0),
    READGM(1, 52),
    WRITEINMUTE(2, 4),
    WRITEOUTMUTE(3, 4),
    WRITEINGAIN(4, 4),
    WRITEOUTGAIN(5, 4),
    READPRESET(6, 8),
    LOADPRESET(7, 4),
    WRITEMULTI(8, 4),
    REMOVEPRESET(9, 4),
    SAVEPRESET(10, 4),
    INFO(11, 128),
    READPRESETINFO(12, 32),
    READALARMS(13, 20),
    STANDBY(14, 4),
    READALLALARMS(15, 4),
    SAVEASPRESET(16, 4),
    READPILOTTONEGENERATOR(17, 8),
    READPILOTTONEDETECTION(18, 12),
    READLOADMONITOR(19, 12),
    READLOADDETECT(20, 8),
    SETPILOTTONEGENERATOR(21, 4),
    SETPILOTTONEDETECTION(22, 4),
    SETLOADMONITOR(23, 4),
    SETLOADDETECT(24, 4),
    READALLALARMS2(25, 4),
    LOADPRESET2(26, 4),
    SOURCEMETER(27, 8),
    OUTPUTMETER(28, 36),
    READLOADSTATUS(29, 4);

    private static final Command[] BY_CODE = values();

    private final int code;
    private final int shortestAnswer;

    Command(int code, int shortestAnswer) {
        this.code = code;
        this.shortestAnswer = shortestAnswer;
    }

    static Optional<Command> of(int code) {
        return code >= 0 && code < BY_CODE.length ? Optional.of(BY_CODE[code]) : Optional.empty();
    }

    int code() {
        return code;
    }

    /** The least data that a successful answer has, in bytes. */
    int shortestAnswer() {
        return shortestAnswer;
    }

    /** The document draws these answers with 0 in place of the CRC, and no capture shows what is really sent. */
    boolean mayOmitCrc() {
        return this == READALARMS || (code >= READPILOTTONEGENERATOR.code && code <= READALLALARMS2.code);
    }
}
