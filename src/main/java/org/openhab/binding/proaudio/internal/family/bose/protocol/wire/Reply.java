/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.bose.protocol.wire;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** What a unit sends, asked or unasked. */
@NonNullByDefault
public sealed interface Reply {
    /** The answer of a channel without an alarm. */
    String NO_ALARM = "N,N";

    default boolean isNak(int code) {
        return this instanceof Nak nak && nak.code() == code;
    }

    /** A module command was carried out. It does not say which. */
    record Ack() implements Reply {}

    /** A module command was refused. It does not say which. */
    record Nak(int code) implements Reply {
        public static final int UNKNOWN_LABEL = 1;
        public static final int UNKNOWN_INDEX = 2;
        public static final int OUT_OF_RANGE = 3;

        public String meaning() {
            return switch (code) {
                case UNKNOWN_LABEL -> "no module has this label, or more than one has";
                case UNKNOWN_INDEX -> "the module has no such parameter; check its kind and size";
                case OUT_OF_RANGE -> "the value is out of range";
                default -> "it gave no reason (error " + code + ")";
            };
        }
    }

    /** The value at the address with this {@link Address#key() key}, as the unit wrote it. */
    record Value(String key, String text) implements Reply {}

    /** An alarm was raised or has cleared; channel 0 is the whole unit. */
    record AlarmEvent(int channel, char severity, char type, boolean raised) implements Reply {}

    /** The entries of the alarm log. */
    record History(List<String> entries) implements Reply {}

    /** The answer to {@code SUB} or {@code UNS}; the query is empty where support itself was asked about. */
    record Subscription(String mnemonic, String query, boolean accepted) implements Reply {}

    /** A line of no known form: the installer's text, or the reply to a command that the binding does not know. */
    record Other(String line) implements Reply {}

    /** An ESP has finished booting. */
    record Ready() implements Reply {}
}
