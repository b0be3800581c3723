/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.controlspace;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The commands that a simulated unit knows. Where two patterns match, the later one holds. */
@NonNullByDefault
final class Commands {
    static final String ACK = "\u0006";
    static final String NAK = "\u0015";

    private record Handler(String name, Pattern pattern, Function<MatchResult, String> reply) {}

    private final Deque<Handler> handlers = new ArrayDeque<>();

    /**
     * The pattern begins with the command's two letters. In it a blank is optional and {@code %} is a hexadecimal
     * number. An empty reply is silence.
     */
    void answer(String pattern, Function<MatchResult, String> reply) {
        String expression = pattern.replace(" ", " ?").replace("%", "(\\p{XDigit}{1,2})");
        handlers.addFirst(new Handler(pattern.substring(0, 2), Pattern.compile(expression), reply));
    }

    void obey(String pattern, Consumer<MatchResult> handler) {
        answer(pattern, match -> {
            handler.accept(match);
            return "";
        });
    }

    /** Empty if the command is unknown. */
    Optional<String> execute(String command) {
        for (Handler handler : handlers) {
            if (command.startsWith(handler.name())) {
                Matcher matcher = handler.pattern().matcher(command);
                if (matcher.matches()) {
                    return Optional.of(handler.reply().apply(matcher));
                }
            }
        }
        return Optional.empty();
    }

    static int hex(MatchResult match, int group) {
        return Integer.parseInt(match.group(group), 16);
    }
}
