/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.release;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** What a jar's XML declares and users' files rely on, one fact to a line. Labels and descriptions may change. */
final class Declarations {
    private final List<Element> roots = new ArrayList<>();

    Declarations(Path bundle) throws IOException, ParserConfigurationException, SAXException {
        try (JarFile jar = new JarFile(bundle.toFile())) {
            for (JarEntry entry : jar.stream()
                    .filter(file -> file.getName().matches("OH-INF/.*\\.xml"))
                    .toList()) {
                try (InputStream xml = jar.getInputStream(entry)) {
                    roots.add(DocumentBuilderFactory.newDefaultInstance()
                            .newDocumentBuilder()
                            .parse(xml)
                            .getDocumentElement());
                }
            }
        }
    }

    Stream<String> facts() {
        Stream<Element> addon = roots.stream().filter(root -> root.getTagName().equals("addon:addon"));
        return Stream.concat(
                        addon,
                        Stream.of("bridge-type", "thing-type", "channel-type").flatMap(this::declared))
                .flatMap(type -> facts(type).map(fact -> name(type) + " " + fact));
    }

    private Stream<String> facts(Element type) {
        return Stream.of(
                        Stream.of("requires " + required(type)),
                        within(type, "bridge-type-ref").map(bridge -> "under " + bridge.getAttribute("id")),
                        Stream.of("item-type", "kind", "representation-property")
                                .flatMap(tag -> texts(type, tag)),
                        parameters(type).flatMap(Declarations::setting))
                .flatMap(facts -> facts);
    }

    /** A further setting that must be given would stop every stored thing. */
    private List<String> required(Element type) {
        return parameters(type)
                .filter(parameter -> parameter.getAttribute("required").equals("true"))
                .filter(parameter -> within(parameter, "default").findAny().isEmpty())
                .map(parameter -> parameter.getAttribute("name"))
                .sorted()
                .toList();
    }

    private Stream<Element> parameters(Element type) {
        Stream<Element> shared = within(type, "config-description-ref")
                .flatMap(reference -> declared("config-description")
                        .filter(description -> description.getAttribute("uri").equals(reference.getAttribute("uri"))));
        return Stream.concat(Stream.of(type), shared).flatMap(owner -> within(owner, "parameter"));
    }

    private Stream<Element> declared(String tag) {
        return roots.stream().flatMap(root -> within(root, tag));
    }

    private static Stream<String> setting(Element parameter) {
        Stream<String> attributes = Stream.of("type", "multiple", "min", "max", "step", "unit", "pattern")
                .filter(parameter::hasAttribute)
                .map(attribute -> attribute + "=" + parameter.getAttribute(attribute));
        String shape = Stream.of(attributes, texts(parameter, "default"), texts(parameter, "limitToOptions"))
                .flatMap(words -> words)
                .collect(Collectors.joining(" "));
        Stream<String> options = within(parameter, "option").map(option -> "option=" + option.getAttribute("value"));
        return Stream.concat(Stream.of(shape), options)
                .map(fact -> "setting " + parameter.getAttribute("name") + " " + fact);
    }

    private static String name(Element type) {
        return type.getTagName().replace("addon:", "") + " " + type.getAttribute("id");
    }

    private static Stream<String> texts(Element parent, String tag) {
        return within(parent, tag)
                .map(child -> tag + "=" + child.getTextContent().strip());
    }

    private static Stream<Element> within(Element parent, String tag) {
        NodeList found = parent.getElementsByTagName(tag);
        return IntStream.range(0, found.getLength()).mapToObj(index -> (Element) found.item(index));
    }
}
