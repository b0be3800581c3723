/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.docs;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** An element of the binding's XML files as built, with the shared settings filled in. */
record Xml(Element element) {
    private static final List<Xml> ROOTS = files().stream().map(Xml::read).toList();

    static List<Path> files() {
        return ProjectFiles.under(builtFolder(), ".xml");
    }

    static Xml read(Path file) {
        try {
            return new Xml(DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .parse(file.toFile())
                    .getDocumentElement());
        } catch (IOException | ParserConfigurationException | SAXException e) {
            throw new IllegalStateException("Cannot read " + file, e);
        }
    }

    static Xml addon() {
        return read(builtFolder().resolve("addon/addon.xml"));
    }

    /** What the files in {@code OH-INF} declare with one of these tags. */
    static List<Xml> declared(String... tags) {
        return ROOTS.stream()
                .flatMap(root -> Stream.of(tags).flatMap(tag -> root.all(tag).stream()))
                .toList();
    }

    static Optional<Xml> thingType(String id) {
        return declared("thing-type", "bridge-type").stream()
                .filter(type -> type.id().equals(id))
                .findFirst();
    }

    /** The descendants at a path such as {@code options/option}. */
    List<Xml> all(String path) {
        Stream<Xml> found = Stream.of(this);
        for (String tag : path.split("/")) {
            found = found.flatMap(Xml::children)
                    .filter(child -> child.element.getTagName().equals(tag));
        }
        return found.toList();
    }

    List<Xml> parameters() {
        return all("config-description/parameter");
    }

    Optional<Xml> parameter(String name) {
        return parameters().stream()
                .filter(parameter -> parameter.attribute("name").equals(name))
                .findFirst();
    }

    List<String> bridges() {
        return all("supported-bridge-type-refs/bridge-type-ref").stream()
                .map(Xml::id)
                .toList();
    }

    String id() {
        return attribute("id");
    }

    /** Empty if absent. */
    String attribute(String name) {
        return element.getAttribute(name);
    }

    String text() {
        return element.getTextContent().strip().replaceAll("\\s+", " ");
    }

    Optional<String> text(String path) {
        return all(path).stream().findFirst().map(Xml::text);
    }

    private static Path builtFolder() {
        return Path.of(URI.create(Xml.class.getResource("/OH-INF").toString()));
    }

    private Stream<Xml> children() {
        NodeList nodes = element.getChildNodes();
        return IntStream.range(0, nodes.getLength())
                .mapToObj(nodes::item)
                .filter(Element.class::isInstance)
                .map(node -> new Xml((Element) node));
    }
}
