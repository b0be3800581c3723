/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.controlspace;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** The other reading of a point that Bose's document leaves open. None has been seen on a real unit by this project. */
@NonNullByDefault
public enum Quirk {
    NO_CR_AFTER_SEMICOLON(";\r$", ";"),
    ARROW_BEFORE_EQUALS("^(GA\"[^\"]*\"[^=]*)=", "$1>="),
    BLANKS_IN_MODULE_REPLIES("^GA(\"[^\"]*\"[^=]*)=([^;\r]*);?", "GA $1 =$2"),
    ZERO_FOR_THE_LETTER_O("^(GA.*)=O(?=[;\r])", "$1=0"),
    CR_AFTER_ACK("^\u0006$", "\u0006\r"),
    NAK_WITH_BLANK_AND_NO_CR("^\u0015(\\d\\d)\r", "\u0015 $1"),
    SILENT_INSTEAD_OF_ACK("^\u0006$", ""),
    GS_REPEATS_ITS_MNEMONIC("^S (?=\\p{XDigit})", "GS "),
    IGNORES_GS("^S \\p{XDigit}+\r", ""),
    LOWEST_LEVEL_READS_FF("^(GG \\w+|GV \\w+,\\w+),0\r", "$1,ff\r"),
    REFUSES_SUBSCRIPTIONS_BY_NAK("^SUB \".*\",no\r", "\u001599\r"),
    ALARMS_WITHOUT_CONDITION("^(GR \\d,\\w,\\w),S\r", "$1\r"),
    NO_ALARM_IS_ONE_LETTER("^(GR \\d),N,N", "$1,N"),
    NO_ALARM_IS_SILENCE("^GR \\d,N,N\r", ""),
    EMPTY_LOG_IS_SILENCE("^GH \\[]\r", ""),
    GREETS,
    /** The document gives only SA an error reply. */
    GA_FAILS_SILENTLY,
    NAK_FOR_UNKNOWN_COMMANDS,
    LABELS_IN_ANY_CASE,
    /** Not only a slot drops a level while it is muted, but a group and a module too. */
    MUTED_DROPS_EVERY_LEVEL,
    OWN_WRITES_ARE_NOT_PUSHED,
    ONE_SUBSCRIPTION_AT_MOST,
    /** Answers only GY and SY there. */
    DEAF_IN_STANDBY;

    private final String usual;
    private final String instead;

    Quirk() {
        this("", "");
    }

    Quirk(String usual, String instead) {
        this.usual = usual;
        this.instead = instead;
    }

    String reword(String reply) {
        return usual.isEmpty() ? reply : reply.replaceFirst(usual, instead);
    }
}
