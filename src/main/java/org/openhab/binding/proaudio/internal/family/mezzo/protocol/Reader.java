/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.mezzo.protocol;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.Requester;

/**
 * Reads fields in as few requests as it can. The amplifier refuses a whole range for one address that it lacks, so a
 * refused range is halved until only that field is left, and later reads go around it.
 */
@NonNullByDefault
final class Reader {
    /** The largest request that a real unit is known to answer every time has this many operations and bytes. */
    private static final int MOST_OPERATIONS = 12;

    private static final int MOST_BYTES = 508;

    /** Fields of one area that one operation reads, by rising address. */
    private record Run(List<Field> fields) {
        Span span() {
            return fields.get(0).span().with(fields.get(fields.size() - 1).span());
        }
    }

    private final TaggedRequests taggedRequests;
    private final Set<Span> refused = new HashSet<>();

    Reader(TaggedRequests taggedRequests) {
        this.taggedRequests = taggedRequests;
    }

    CompletableFuture<Memory> read(Requester requester, Collection<Field> fields) {
        return readOn(requester, runs(fields), new Memory());
    }

    /** The firmware may have changed. */
    void forgetRefusals() {
        refused.clear();
    }

    private List<Run> runs(Collection<Field> fields) {
        List<Field> sorted = new ArrayList<>(new HashSet<>(fields));
        sorted.sort(Comparator.comparingInt(field -> field.span().start()));
        List<Run> runs = new ArrayList<>();
        int from = 0;
        for (int next = 1; next <= sorted.size(); next++) {
            if (next == sorted.size() || !mayShareRun(sorted.get(from), sorted.get(next))) {
                runs.add(new Run(sorted.subList(from, next)));
                from = next;
            }
        }
        return runs;
    }

    private boolean mayShareRun(Field first, Field last) {
        Span both = first.span().with(last.span());
        return first.row().area == last.row().area && refused.stream().noneMatch(both::contains);
    }

    private CompletableFuture<Memory> readOn(Requester requester, List<Run> runs, Memory memory) {
        if (runs.isEmpty()) {
            return CompletableFuture.completedFuture(memory);
        }
        List<Run> asked = runs.subList(0, fitting(runs));
        return taggedRequests
                .read(requester, asked.stream().map(Run::span).toList())
                .thenCompose(results -> {
                    List<Run> left = new ArrayList<>(runs.subList(asked.size(), runs.size()));
                    for (int index = 0; index < asked.size(); index++) {
                        left.addAll(take(asked.get(index), results.get(index), memory));
                    }
                    return readOn(requester, left, memory);
                });
    }

    private static int fitting(List<Run> runs) {
        int count = 1;
        int bytes = runs.get(0).span().size();
        for (; count < Math.min(runs.size(), MOST_OPERATIONS); count++) {
            bytes += runs.get(count).span().size();
            if (bytes > MOST_BYTES) {
                break;
            }
        }
        return count;
    }

    /** Returns what is still to be asked. */
    private List<Run> take(Run run, Reply.Result result, Memory memory) {
        Span span = run.span();
        List<Field> fields = run.fields();
        if (!result.isRefusal()) {
            if (refused.remove(span)) {
                forgetRefusals();
            }
            fields.forEach(field -> memory.put(field, span, result.data()));
            return List.of();
        }
        refused.add(span);
        int half = fields.size() / 2;
        return half == 0
                ? List.of()
                : List.of(new Run(fields.subList(0, half)), new Run(fields.subList(half, fields.size())));
    }
}
