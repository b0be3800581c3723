/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option;

import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.Identity;

/**
 * What a unit has. The protocol cannot list that, so it is learnt by asking for everything and seeing what comes back.
 *
 * @param lengths of every option that answered, by its address
 */
@NonNullByDefault
public record Inventory(Product product, int inputs, int outputs, int presets, Map<WireOption, Integer> lengths) {
    public static final int MOST_CHANNELS = 24;
    private static final HexFormat HEX = HexFormat.of().withUpperCase();
    private static final Pattern ENTRY = Pattern.compile("(\\p{XDigit}{2})((?:\\p{XDigit}{2})*):(\\d{1,3})");

    public Inventory {
        lengths = Map.copyOf(lengths);
    }

    public static Inventory of(Identity identity) {
        Map<WireOption, Integer> lengths = new HashMap<>();
        ENTRY.matcher(identity.facts().getOrDefault("options", ""))
                .results()
                .forEach(entry -> lengths.put(
                        new WireOption(HexFormat.fromHexDigits(entry.group(1)), HEX.parseHex(entry.group(2))),
                        Integer.valueOf(entry.group(3))));
        Product product = new Product(
                identity.count("type").orElse(0), "", identity.count("hardware").orElse(0), -1);
        return new Inventory(
                product,
                identity.count("inputs").orElse(0),
                identity.count("outputs").orElse(0),
                identity.count("presets").orElse(0),
                lengths);
    }

    public Map<String, String> facts() {
        String options = lengths.entrySet().stream()
                .map(entry -> entry.getKey().toString().replace(" ", "") + ":" + entry.getValue())
                .sorted()
                .collect(Collectors.joining(" "));
        return Map.of(
                "type",
                Integer.toString(product.type()),
                "hardware",
                Integer.toString(product.hardware()),
                "inputs",
                Integer.toString(inputs),
                "outputs",
                Integer.toString(outputs),
                "presets",
                Integer.toString(presets),
                "options",
                // Thousands of characters, and the same for equal units.
                options.intern());
    }

    /** 0 for an option that the unit lacks. */
    public int length(WireOption address) {
        return lengths.getOrDefault(address, 0);
    }

    public boolean has(Block block) {
        return lengths.containsKey(block.option()) && block.layout().accepts(length(block.option()));
    }
}
