/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Every channel id of each largest device, with its item type and access. They are read from the parameter reference,
 * which another test holds to the parameter tables, since no simulator is that large.
 */
final class ChannelIds {
    private static final Pattern CODE = Pattern.compile("`([^`]+)`");

    private ChannelIds() {}

    static Stream<String> of(Path reference) throws IOException {
        List<String> ids = new ArrayList<>();
        try (Stream<Path> pages = Files.list(reference)) {
            for (Path page : pages.sorted().toList()) {
                String thingType = page.getFileName().toString().replace(".md", "");
                List<String> groups = List.of();
                for (String line : Files.readAllLines(page)) {
                    if (line.startsWith("## ")) {
                        groups = CODE.matcher(line)
                                .results()
                                .map(group -> group.group(1))
                                .toList();
                    } else if (line.startsWith("| `")) {
                        groups.forEach(group -> ids.add(thingType + " " + group + "#" + row(line)));
                    }
                }
            }
        }
        return ids.stream();
    }

    private static String row(String line) {
        String[] cells = line.replaceAll("[`*]", "").split("\\s*\\|\\s*");
        return String.join(" ", cells[1], cells[3], cells[5], cells[6]);
    }
}
