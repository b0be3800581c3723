/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.bose.protocol;

import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.Exchange;
import org.openhab.binding.proaudio.internal.driver.Request;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.Address;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.Reply;
import org.openhab.binding.proaudio.internal.model.Text;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.text.Texts;

/** A line as the user typed it, and the reply that is its own among whatever else the unit sends meanwhile. */
@NonNullByDefault
record RawCommand(String line) {
    private static final Text ALLOWED = Text.ascii(200);
    private static final Pattern MODULE_QUERY = Pattern.compile("GA *(?:@ *\"[^\"]*\" *)?\"([^\"]+)\"([^;]*).*");
    private static final Pattern MNEMONIC = Pattern.compile("^[A-Za-z]*");

    static RawCommand of(String typed) {
        String line = ALLOWED.accept(Value.of(Texts.strip(typed))).asText();
        if (line.length() < 2) {
            throw ControlException.refused("Give a command, such as GS");
        }
        return new RawCommand(line);
    }

    CompletableFuture<String> send(Exchange exchange) {
        return exchange.ask(Request.of(Requests.frame(line), Reply.class, this::isAnsweredBy))
                .thenApply(reply -> text(Requests.unlessRefused(reply, line)))
                .exceptionally(ControlException.onTimeout(() -> ""));
    }

    private boolean isAnsweredBy(Reply reply) {
        Matcher query = MODULE_QUERY.matcher(line);
        if (reply instanceof Reply.Value value) {
            return query.matches()
                    ? value.key()
                            .equalsIgnoreCase(Address.moduleKey(
                                    query.group(1), query.group(2).replace(" ", "")))
                    : plain(value.key()).equals(plain(line));
        }
        if (reply instanceof Reply.Subscription answer) {
            return plain(answer.mnemonic() + answer.query())
                    .replace("\"", "")
                    .equals(plain(line).replace("\"", ""));
        }
        if (reply instanceof Reply.Other other) {
            return isAbout(other.line());
        }
        return reply instanceof Reply.Nak
                || reply instanceof Reply.Ack && !query.matches()
                || reply instanceof Reply.History && "GH".equals(plain(line));
    }

    /** Replies repeat their question. One that repeats only the mnemonic must not name another place. */
    private boolean isAbout(String reply) {
        String asked = plain(line);
        String told = plain(reply);
        String mnemonic = mnemonic(line);
        if (told.startsWith(asked) && !asked.equals(mnemonic)) {
            return told.substring(asked.length()).matches("\\D.*");
        }
        return !told.equals(asked)
                && mnemonic.equals(mnemonic(reply))
                && (asked.equals(mnemonic) || !told.substring(mnemonic.length()).matches("[\\d\"].*"));
    }

    private static String text(Reply reply) {
        if (reply instanceof Reply.Value value) {
            return value.text();
        } else if (reply instanceof Reply.Other other) {
            return other.line();
        } else if (reply instanceof Reply.Subscription answer) {
            return answer.accepted() ? "yes" : "no";
        }
        return reply instanceof Reply.History history ? String.join("\n", history.entries()) : "ACK";
    }

    private static String mnemonic(String text) {
        return MNEMONIC.matcher(text)
                .results()
                .map(MatchResult::group)
                .collect(Collectors.joining())
                .toUpperCase(Locale.ROOT);
    }

    /** Without blanks and leading zeros, in which a reply may differ from its question. */
    private static String plain(String text) {
        return text.toUpperCase(Locale.ROOT)
                .replaceAll("(?<=[ ,]|^G.)0+(?=\\p{XDigit})", "")
                .replace(" ", "");
    }
}
