/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.ashlyne.protocol;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.Requester;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.OptionId;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.UnitClock;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.WireOption;

/** Reads a unit's fault log, which does not say how long it is. */
@NonNullByDefault
final class FaultLog {
    /** Also keeps far from 0xFFAA, the number that erases the log. */
    private static final int MOST_ENTRIES = 1000;

    private static final int LONGEST_ENTRY = 255;
    private static final int PER_REQUEST = Servers.CAPACITY / (WireOption.OVERHEAD + LONGEST_ENTRY);
    private static final int TYPE = 2;
    private static final int TIME = 3;
    private static final int CHANNEL = 9;
    private static final int DESCRIPTION = 10;
    private static final int DATA_LENGTH = 40;
    private static final int DATA = 41;
    private static final List<String> TYPES = List.of(
            "none",
            "thermal",
            "protect",
            "supply",
            "fuse",
            "rail",
            "power",
            "dsp",
            "memory",
            "network",
            "network-audio",
            "processor",
            "security",
            "time");

    private final Requester requester;
    private final Servers servers;
    private final JsonArray entries = new JsonArray();

    FaultLog(Requester requester, Servers servers) {
        this.requester = requester;
        this.servers = servers;
    }

    static WireOption address(int number) {
        return WireOption.of(OptionId.FAULT_LOG).plusNumber(2, number);
    }

    CompletableFuture<String> read() {
        return readFrom(0);
    }

    private CompletableFuture<String> readFrom(int first) {
        List<WireOption> addresses = IntStream.range(first, first + PER_REQUEST)
                .mapToObj(FaultLog::address)
                .toList();
        return servers.splittingReader()
                .readAll(requester, addresses, address -> LONGEST_ENTRY)
                .thenCompose(replies -> {
                    if (first == 0 && addresses.stream().noneMatch(replies::containsKey)) {
                        throw Operations.lacks("fault log");
                    }
                    List<WireOption> found = addresses.stream()
                            .map(address -> replies.getOrDefault(address, address))
                            .filter(entry -> entry.length() >= DATA && entry.at(TYPE) != 0)
                            .toList();
                    found.forEach(entry -> entries.add(toJson(entry)));
                    return found.isEmpty() || first + PER_REQUEST >= MOST_ENTRIES
                            ? CompletableFuture.completedFuture(entries.toString())
                            : readFrom(first + PER_REQUEST);
                });
    }

    private static JsonObject toJson(WireOption entry) {
        JsonObject json = new JsonObject();
        json.addProperty("number", entry.number(0, 2));
        json.addProperty(
                "type", entry.at(TYPE) < TYPES.size() ? TYPES.get(entry.at(TYPE)) : Integer.toString(entry.at(TYPE)));
        json.addProperty("time", UnitClock.TIME.decoder().decode(entry, TIME).asText());
        json.addProperty("channel", entry.at(CHANNEL));
        json.addProperty("description", entry.text(DESCRIPTION, DATA_LENGTH - DESCRIPTION));
        json.addProperty(
                "data",
                HexFormat.of()
                        .withUpperCase()
                        .formatHex(entry.bytes(DATA, Math.min(entry.at(DATA_LENGTH), entry.length() - DATA))));
        return json;
    }
}
