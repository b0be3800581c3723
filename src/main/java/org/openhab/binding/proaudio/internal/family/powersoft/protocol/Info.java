/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.powersoft.protocol;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.Identity;

/** The answer to INFO. */
@NonNullByDefault
record Info(String vendor, String model, String serialNumber) {
    static final Call CALL = Call.of(Command.INFO);

    /** The model is the family and the type together, such as "Ottocanali 4K4". */
    static Info of(Answer answer) {
        String model = answer.text(Answer.TEXT_FIELD) + " " + answer.text(2 * Answer.TEXT_FIELD);
        return new Info(answer.text(0), model.strip(), answer.text(3 * Answer.TEXT_FIELD));
    }

    Map<String, String> properties() {
        Map<String, String> properties = new HashMap<>(
                Map.of(Identity.VENDOR, vendor, Identity.MODEL, model, Identity.SERIAL_NUMBER, serialNumber));
        properties.values().removeIf(String::isEmpty);
        return properties;
    }
}
