/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.bose.protocol.wire;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * The forms of a reply line. Most may follow other text, because an installer's string need not end in CR; those that
 * ordinary words could imitate must begin the line.
 */
@NonNullByDefault
final class ReplyGrammar {
    private static final String START = "^[^!-~]*";
    private static final String HEX = "(\\p{XDigit}{1,2})";
    private static final String DOTTED = "\\d{1,3}(?:\\.\\d{1,3}){3}";
    private static final String OUTPUT_MODE = "[A-Z][A-Z\\d]";

    private record Form(Pattern pattern, Function<MatchResult, Reply> reader) {}

    private static final List<Form> FORMS = List.of(
            form(
                    "(SUB|UNS) (?:\"(.*)\" ,)? (yes|no)",
                    m -> new Reply.Subscription(
                            m.group(1), m.group(2) == null ? "" : m.group(2), "yes".equals(m.group(3)))),
            form(
                    "GA \"([^\"]+)\"((?: > (?:\\d+|\\( \\d+ , \\d+ \\)))+) >? = (\\S.*?)",
                    m -> new Reply.Value(Address.moduleKey(m.group(1), compact(m.group(2))), m.group(3))),
            form(START + "G?S " + HEX, m -> value(Address.PARAMETER_SET, m.group(1))),
            form("GG " + HEX + " , " + HEX, m -> value(Address.groupLevel(hex(m, 1)), m.group(2))),
            form("GN " + HEX + " , ([MU])", m -> value(Address.groupMute(hex(m, 1)), m.group(2))),
            form(
                    "GV " + HEX + " , " + HEX + " , " + HEX,
                    m -> value(Address.slotLevel(hex(m, 1), hex(m, 2)), m.group(3))),
            form(
                    "GM " + HEX + " , " + HEX + " , ([MU])",
                    m -> value(Address.slotMute(hex(m, 1), hex(m, 2)), m.group(3))),
            form(
                    "GL " + HEX + " \\[( \\p{XDigit}{1,2}(?: , \\p{XDigit}{1,2})* )]",
                    m -> value(Address.signalLevels(hex(m, 1)), m.group(2))),
            form(START + "IP (" + DOTTED + ")", m -> value(Address.IP_ADDRESS, m.group(1))),
            form("NP ([TMG]) , ([DS]|" + DOTTED + ")", m -> value(Address.network(m.group(1)), m.group(2))),
            form(START + "GY ([SN])", m -> value(Address.STANDBY, m.group(1))),
            form("GF ([FC])", m -> value(Address.FAULT, m.group(1))),
            form(
                    "GC (" + OUTPUT_MODE + "(?: , " + OUTPUT_MODE + "){1,7})",
                    m -> value(Address.OUTPUT_CONFIGURATION, m.group(1))),
            form(
                    "GR ([0-8]) , ([A-Z]) , ([A-Z\\d]) , ([SC])",
                    m -> new Reply.AlarmEvent(
                            hex(m, 1), m.group(2).charAt(0), m.group(3).charAt(0), "S".equals(m.group(4)))),
            form("GR ([0-8]) , ([A-Z] , [A-Z\\d]) ,?", m -> value(Address.alarm(hex(m, 1)), m.group(2))),
            form("GR ([0-8]) , N?(?: ,)*", m -> value(Address.alarm(hex(m, 1)), Reply.NO_ALARM)),
            form(
                    "GRC ([1-6]) , ([1-6]) , ([1-6]) , ([JS])",
                    m -> value(Address.roomsJoined(hex(m, 1), hex(m, 2), hex(m, 3)), m.group(4))),
            form(START + "Ready", m -> new Reply.Ready()));

    private ReplyGrammar() {}

    static Optional<Reply> read(String line) {
        for (Form form : FORMS) {
            Matcher matcher = form.pattern().matcher(line);
            if (matcher.find()) {
                return Optional.of(form.reader().apply(matcher));
            }
        }
        return Optional.empty();
    }

    /** A blank in the pattern stands for any number of them, since units differ in where they put some. */
    private static Form form(String pattern, Function<MatchResult, Reply> reader) {
        return new Form(Pattern.compile((pattern + " $").replace(" ", " *+")), reader);
    }

    private static Reply value(Address address, String text) {
        return new Reply.Value(address.key(), compact(text));
    }

    private static String compact(String text) {
        return text.replace(" ", "");
    }

    private static int hex(MatchResult match, int group) {
        return Integer.parseInt(match.group(group), 16);
    }
}
