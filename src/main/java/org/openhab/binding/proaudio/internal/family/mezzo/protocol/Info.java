/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.mezzo.protocol;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.Identity;

/** Who an amplifier says it is. What it does not tell is empty. */
@NonNullByDefault
record Info(String modelId, String serialNumber, String firmware, String macAddress) {
    static final List<Field> FIELDS =
            List.of(Row.MODEL.only(), Row.SERIAL_NUMBER.only(), Row.FIRMWARE.only(), Row.MAC_ADDRESS.only());

    /** The last digit counts the outputs, and _ND stands for "no Dante". */
    private static final Pattern MODEL_ID = Pattern.compile("DMZO(\\d\\d([24]))(_ND)?");

    static Info of(Memory memory) {
        return new Info(
                memory.text(Row.MODEL.only()),
                memory.text(Row.SERIAL_NUMBER.only()),
                memory.text(Row.FIRMWARE.only()),
                memory.text(Row.MAC_ADDRESS.only()));
    }

    /** The name on the front, such as "Mezzo 324 A", or else the id as it is. */
    String model() {
        Matcher id = MODEL_ID.matcher(modelId);
        return id.matches() ? "Mezzo " + id.group(1) + (modelId.endsWith("_ND") ? " A" : " AD") : modelId;
    }

    Optional<Integer> outputs() {
        Matcher id = MODEL_ID.matcher(modelId);
        return id.lookingAt() ? Optional.of(Character.digit(modelId.charAt(id.start(2)), 10)) : Optional.empty();
    }

    Optional<String> unit() {
        return serialNumber.isEmpty() ? Optional.empty() : Optional.of(serialNumber);
    }

    Map<String, String> properties() {
        Map<String, String> properties = new HashMap<>(Map.of(
                Identity.VENDOR, "Powersoft",
                Identity.MODEL, model(),
                Identity.SERIAL_NUMBER, serialNumber,
                Identity.FIRMWARE, firmware,
                Identity.MAC_ADDRESS, macAddress));
        properties.values().removeIf(String::isEmpty);
        return properties;
    }
}
