/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.demo.host;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.core.config.core.ConfigDescription;
import org.openhab.core.config.core.ConfigDescriptionBuilder;
import org.openhab.core.config.core.ConfigDescriptionParameter;
import org.openhab.core.config.core.ConfigDescriptionParameterBuilder;
import org.openhab.core.config.core.Configuration;
import org.openhab.core.thing.Channel;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingTypeUID;
import org.openhab.core.thing.ThingUID;
import org.openhab.core.thing.binding.builder.BridgeBuilder;
import org.openhab.core.thing.binding.builder.ChannelBuilder;
import org.openhab.core.thing.binding.builder.ThingBuilder;
import org.openhab.core.thing.type.AutoUpdatePolicy;
import org.openhab.core.thing.type.ChannelKind;
import org.openhab.core.thing.type.ChannelTypeUID;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** What the binding's XML says about bridges, default settings and channel types. */
@NonNullByDefault
public final class Descriptions {
    private final List<Element> declarations = new ArrayList<>();
    private final Map<ChannelTypeUID, Channel> prototypes = new HashMap<>();

    /** Reads {@code OH-INF} from a jar or a folder. */
    public Descriptions(Path bundle) throws IOException {
        if (Files.isDirectory(bundle)) {
            read(bundle.resolve("OH-INF"));
        } else {
            try (FileSystem jar = FileSystems.newFileSystem(bundle)) {
                read(jar.getPath("OH-INF"));
            }
        }
    }

    /** A thing as openHAB creates it, with the defaults of the settings that are not given. */
    synchronized Thing createThing(ThingUID uid, @Nullable ThingUID bridge, Map<String, ?> settings) {
        ThingTypeUID type =
                new ThingTypeUID(uid.getBindingId(), uid.getAsString().split(":")[1]);
        Optional<Element> bridgeType = find("bridge-type", "id", type.getId());
        Element declaration = bridgeType
                .or(() -> find("thing-type", "id", type.getId()))
                .orElseThrow(() -> new IllegalArgumentException("No XML declares the thing type " + type));
        Map<String, Object> configuration = defaults(declaration);
        configuration.putAll(settings);
        ThingBuilder builder =
                bridgeType.isPresent() ? BridgeBuilder.create(type, uid) : ThingBuilder.create(type, uid);
        List<Channel> channels = children(declaration, "channels")
                .flatMap(list -> children(list, "channel"))
                .map(channel -> createChannel(
                                new ChannelUID(uid, channel.getAttribute("id")),
                                new ChannelTypeUID(uid.getBindingId(), channel.getAttribute("typeId")))
                        .build())
                .toList();
        return builder.withBridge(bridge)
                .withChannels(channels)
                .withLabel(uid.getId())
                .withConfiguration(new Configuration(configuration))
                .build();
    }

    synchronized ChannelBuilder createChannel(ChannelUID uid, ChannelTypeUID type) {
        Channel prototype = Objects.requireNonNull(prototypes.computeIfAbsent(type, key -> readChannel(uid, type)));
        ChannelBuilder builder = ChannelBuilder.create(uid, prototype.getAcceptedItemType())
                .withType(type)
                .withKind(prototype.getKind())
                .withConfiguration(
                        new Configuration(prototype.getConfiguration().getProperties()))
                .withAutoUpdatePolicy(prototype.getAutoUpdatePolicy())
                .withDefaultTags(prototype.getDefaultTags());
        Optional.ofNullable(prototype.getLabel()).ifPresent(builder::withLabel);
        Optional.ofNullable(prototype.getDescription()).ifPresent(builder::withDescription);
        return builder;
    }

    private Channel readChannel(ChannelUID uid, ChannelTypeUID type) {
        Element declaration = find("channel-type", "id", type.getId())
                .orElseThrow(() -> new IllegalArgumentException("No XML declares the channel type " + type));
        ChannelBuilder builder =
                ChannelBuilder.create(uid).withType(type).withConfiguration(new Configuration(defaults(declaration)));
        text(declaration, "item-type").ifPresent(builder::withAcceptedItemType);
        text(declaration, "label").ifPresent(builder::withLabel);
        text(declaration, "description").ifPresent(builder::withDescription);
        text(declaration, "kind")
                .ifPresent(kind -> builder.withKind(ChannelKind.valueOf(kind.toUpperCase(Locale.ROOT))));
        text(declaration, "autoUpdatePolicy")
                .ifPresent(policy ->
                        builder.withAutoUpdatePolicy(AutoUpdatePolicy.valueOf(policy.toUpperCase(Locale.ROOT))));
        return builder.withDefaultTags(children(declaration, "tags")
                        .flatMap(tags -> children(tags, "tag"))
                        .map(Element::getTextContent)
                        .collect(Collectors.toSet()))
                .build();
    }

    synchronized @Nullable ConfigDescription settingsOf(ThingTypeUID type) {
        return find("bridge-type", "id", type.getId())
                .or(() -> find("thing-type", "id", type.getId()))
                .map(declaration -> describe("thing-type:" + type, declaration))
                .orElse(null);
    }

    synchronized @Nullable ConfigDescription settingsOf(ChannelTypeUID type) {
        return find("channel-type", "id", type.getId())
                .map(declaration -> describe("channel-type:" + type, declaration))
                .orElse(null);
    }

    private ConfigDescription describe(String uri, Element type) {
        ConfigDescriptionBuilder builder = ConfigDescriptionBuilder.create(URI.create(uri));
        parameters(type)
                .forEach(parameter -> builder.withParameter(ConfigDescriptionParameterBuilder.create(
                                parameter.getAttribute("name"),
                                ConfigDescriptionParameter.Type.valueOf(
                                        parameter.getAttribute("type").toUpperCase(Locale.ROOT)))
                        .build()));
        return builder.build();
    }

    private Stream<Element> parameters(Element type) {
        Stream<Element> shared = children(type, "config-description-ref")
                .flatMap(reference -> find("config-description", "uri", reference.getAttribute("uri")).stream());
        return Stream.concat(children(type, "config-description"), shared)
                .flatMap(description -> children(description, "parameter"));
    }

    private Map<String, Object> defaults(Element type) {
        Map<String, Object> defaults = new HashMap<>();
        parameters(type)
                .forEach(parameter -> text(parameter, "default")
                        .ifPresent(text -> defaults.put(parameter.getAttribute("name"), value(parameter, text))));
        return defaults;
    }

    private static Object value(Element parameter, String text) {
        if (Boolean.parseBoolean(parameter.getAttribute("multiple"))) {
            return List.of(text.split("\\s*,\\s*"));
        }
        return switch (parameter.getAttribute("type")) {
            case "integer", "decimal" -> new BigDecimal(text);
            case "boolean" -> Boolean.valueOf(text);
            default -> text;
        };
    }

    private void read(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".xml")).toList()) {
                try (InputStream xml = Files.newInputStream(file)) {
                    children(DocumentBuilderFactory.newDefaultInstance()
                                    .newDocumentBuilder()
                                    .parse(xml)
                                    .getDocumentElement())
                            .forEach(declarations::add);
                } catch (ParserConfigurationException | SAXException e) {
                    throw new IOException("Cannot read " + file, e);
                }
            }
        }
    }

    private Optional<Element> find(String tag, String attribute, String value) {
        return declarations.stream()
                .filter(element -> element.getTagName().equals(tag)
                        && element.getAttribute(attribute).equals(value))
                .findFirst();
    }

    private static Optional<String> text(Element parent, String tag) {
        return children(parent, tag)
                .findFirst()
                .map(child -> child.getTextContent().strip());
    }

    private static Stream<Element> children(Element parent, String tag) {
        return children(parent).filter(child -> child.getTagName().equals(tag));
    }

    private static Stream<Element> children(Element parent) {
        NodeList nodes = parent.getChildNodes();
        return IntStream.range(0, nodes.getLength())
                .mapToObj(nodes::item)
                .filter(Element.class::isInstance)
                .map(Element.class::cast);
    }
}
