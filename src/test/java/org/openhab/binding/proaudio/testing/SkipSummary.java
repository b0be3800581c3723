/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.testing;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** The last step of {@code mvn verify}: says which tests were skipped and why, and what to install. */
public final class SkipSummary {
    private SkipSummary() {}

    /** @param folders those with Surefire's and Failsafe's XML reports */
    public static void main(String[] folders) throws Exception {
        List<File> reports = Stream.of(folders)
                .flatMap(folder -> Stream.ofNullable(new File(folder).listFiles()))
                .flatMap(Stream::of)
                .filter(file -> file.getName().matches("TEST-.*\\.xml"))
                .toList();
        List<Tool> missing =
                Stream.of(Tool.values()).filter(tool -> !tool.installed()).toList();
        lines(reports, missing).forEach(System.out::println);
    }

    static List<String> lines(List<File> reports, List<Tool> missing) throws Exception {
        Map<String, List<String>> classesByReason = new TreeMap<>();
        for (File report : reports) {
            NodeList skips = DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(report)
                    .getElementsByTagName("skipped");
            for (int i = 0; i < skips.getLength(); i++) {
                Element skip = (Element) skips.item(i);
                String testClass = ((Element) skip.getParentNode()).getAttribute("classname");
                classesByReason
                        .computeIfAbsent(reason(skip), reason -> new ArrayList<>())
                        .add(testClass.substring(testClass.lastIndexOf('.') + 1));
            }
        }
        List<String> lines = new ArrayList<>();
        classesByReason.forEach((reason, classes) -> lines.add("Skipped %d, because %s: %s"
                .formatted(
                        classes.size(),
                        reason,
                        String.join(", ", classes.stream().distinct().sorted().toList()))));
        if (!lines.isEmpty() && !missing.isEmpty()) {
            lines.add("Install what is missing; on Debian or Ubuntu: apt-get install "
                    + String.join(" ", missing.stream().map(Tool::debianPackage).toList()));
        }
        return lines;
    }

    /** A disabled test has its reason in an attribute, and an aborted one in the first line of a stack trace. */
    private static String reason(Element skip) {
        String text = skip.hasAttribute("message") ? skip.getAttribute("message") : skip.getTextContent();
        return text.strip()
                .lines()
                .findFirst()
                .orElse("")
                .replaceFirst("^(\\S+Exception: )?(Assumption failed: )?", "");
    }
}
