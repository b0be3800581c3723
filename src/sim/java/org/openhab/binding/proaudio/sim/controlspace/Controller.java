/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.controlspace;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.sim.StreamDevice;

/** One connection to a simulated unit: the line being typed, and what the other end has subscribed to. */
@NonNullByDefault
final class Controller {
    private static final Pattern MODULE_COMMAND = Pattern.compile("[SG]A.*");
    private static final int MAX_LINE = 1024;
    private static final Pattern SUBSCRIPTION = Pattern.compile("(SUB|UNS) \"(.*)\"");
    private static final Pattern SUBSCRIBABLE = Pattern.compile("G[SGNVMA].*");
    private static final Pattern SEPARATOR = Pattern.compile(";(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)");

    private final StreamDevice.Peer peer;
    private final Set<Quirk> quirks;
    private final ByteArrayOutputStream line = new ByteArrayOutputStream();
    private final Map<String, String> lastReports = new LinkedHashMap<>();

    Controller(StreamDevice.Peer peer, Set<Quirk> quirks) {
        this.quirks = quirks;
        this.peer = peer;
    }

    /** The commands that these bytes complete. Only CR ends a line, and only module commands can share one. */
    List<String> commands(byte[] bytes) {
        List<String> commands = new ArrayList<>();
        for (byte next : bytes) {
            if (next == '\r') {
                String text = line.toString(StandardCharsets.UTF_8);
                commands.addAll(
                        MODULE_COMMAND.matcher(text).matches() ? List.of(SEPARATOR.split(text)) : List.of(text));
                line.reset();
            } else if (line.size() < MAX_LINE) {
                line.write(next);
            }
        }
        return commands;
    }

    /** Handles SUB and UNS, and tells whether the command was one of them. */
    boolean subscribe(String command, UnaryOperator<String> unit) {
        if ("SUB".equals(command)) {
            send("SUB yes\r");
            return true;
        }
        Matcher matcher = SUBSCRIPTION.matcher(command);
        if (!matcher.matches()) {
            return false;
        }
        String query = matcher.group(2);
        boolean accepted = lastReports.remove(query) != null;
        if ("SUB".equals(matcher.group(1))) {
            accepted = SUBSCRIBABLE.matcher(query).matches()
                    && unit.apply(query).matches("(?s)[GS].*")
                    && (lastReports.isEmpty() || !quirks.contains(Quirk.ONE_SUBSCRIPTION_AT_MOST));
            if (accepted) {
                lastReports.put(query, "");
            }
        }
        send(command + (accepted ? ",yes\r" : ",no\r"));
        return true;
    }

    /** Sends each subscribed value that differs from the one sent last. */
    void reportChanges(UnaryOperator<String> unit) {
        lastReports.replaceAll((query, last) -> {
            String report = unit.apply(query);
            if (!report.equals(last) && !report.startsWith(Commands.NAK)) {
                send(report);
            }
            return report;
        });
    }

    /** Takes the present values as reported. */
    void skipChanges(UnaryOperator<String> unit) {
        lastReports.replaceAll((query, last) -> unit.apply(query));
    }

    void forgetSubscriptions() {
        lastReports.clear();
    }

    int subscriptions() {
        return lastReports.size();
    }

    void send(String text) {
        String worded = text;
        for (Quirk quirk : quirks) {
            worded = quirk.reword(worded);
        }
        if (!worded.isEmpty()) {
            peer.send(worded.getBytes(StandardCharsets.UTF_8));
        }
    }

    void hangUp() {
        peer.close();
    }
}
