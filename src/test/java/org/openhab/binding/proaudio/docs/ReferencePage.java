/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.docs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.openhab.binding.proaudio.internal.model.Catalog;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.View;

/** The tables of a page in {@code docs/reference}: one for each kind of group. */
final class ReferencePage {
    private static final String HEAD = """
            | Id after `#` | Label | Item type | Values | Access | Channel |
            |---|---|---|---|---|---|
            """;
    private static final String ALARM_TRIGGER =
            "| `alarm` | Alarm | trigger | `RAISED <name>`, `CLEARED <name>` | R | **everyday** |";

    private ReferencePage() {}

    static String tables(Catalog<?> catalog) {
        Map<String, List<String>> groups = rowsByGroup(catalog);
        List<String> inputs = groups.getOrDefault("input-N", List.of());
        List<String> outputs = groups.getOrDefault("output-N", List.of());
        List<String> common = outputs.stream().filter(inputs::contains).toList();
        StringBuilder page = new StringBuilder();
        boolean commonShown = false;
        for (Map.Entry<String, List<String>> group : groups.entrySet()) {
            List<String> rows = new ArrayList<>(group.getValue());
            String heading = "`" + group.getKey() + "`";
            if (!common.isEmpty() && group.getKey().matches("(in|out)put-N")) {
                page.append(commonShown ? "" : table("`input-N` and `output-N`", common));
                commonShown = true;
                rows.removeAll(common);
                heading += " only";
            }
            page.append(rows.isEmpty() ? "" : table(heading, rows));
        }
        return page.toString();
    }

    private static Map<String, List<String>> rowsByGroup(Catalog<?> catalog) {
        Map<String, Map<List<String>, ReferenceRow>> groups = new LinkedHashMap<>();
        for (View view : catalog.views()) {
            String group =
                    ReferenceRow.NUMBER.matcher(view.parameter().group().id()).replaceAll("N");
            groups.computeIfAbsent(group, id -> new LinkedHashMap<>())
                    .computeIfAbsent(ReferenceRow.key(view), key -> new ReferenceRow())
                    .add(view);
        }
        Map<String, List<String>> lines = new LinkedHashMap<>();
        groups.forEach((group, rows) -> lines.put(
                group,
                new ArrayList<>(rows.values().stream().map(String::valueOf).toList())));
        if (catalog.parameters().stream().anyMatch(parameter -> parameter.role() == Role.ALARMS)) {
            lines.get("device").add(ALARM_TRIGGER);
        }
        return lines;
    }

    private static String table(String heading, List<String> rows) {
        return "\n## " + heading + "\n\n" + HEAD + String.join("\n", rows) + "\n";
    }
}
