/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.console;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Rows of text in aligned columns. */
@NonNullByDefault
final class Columns {
    /** A wider cell pushes its own row aside, not the whole column. */
    private static final int MAX_WIDTH = 64;

    private final List<List<String>> rows = new ArrayList<>();

    void add(String... cells) {
        // Names come from devices, and must not steer the terminal.
        rows.add(Arrays.stream(cells)
                .map(cell -> cell.replaceAll("\\p{Cc}", "?"))
                .toList());
    }

    List<String> lines() {
        Map<Integer, Integer> widths = new HashMap<>();
        rows.forEach(row -> IntStream.range(0, row.size())
                .forEach(column -> widths.merge(column, Math.min(row.get(column).length(), MAX_WIDTH), Math::max)));
        return rows.stream()
                .map(row -> IntStream.range(0, row.size())
                        .mapToObj(column -> pad(row.get(column), widths.getOrDefault(column, 0)))
                        .collect(Collectors.joining("  "))
                        .stripTrailing())
                .toList();
    }

    private static String pad(String cell, int width) {
        return cell + " ".repeat(Math.max(width - cell.length(), 0));
    }
}
