/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.mezzo.protocol;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.DriverContext;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.text.Message;
import org.openhab.binding.proaudio.internal.model.text.Texts;

/**
 * Names, in the thing's status, the polled parameters whose addresses the amplifier refuses. A refusal is a prompt
 * answer, so these need not be polled more rarely.
 */
@NonNullByDefault
final class RefusedAddresses {
    private static final String WARNING = "refused";

    private final Map<String, Parameter<?>> refused = new TreeMap<>();

    void note(DriverContext context, List<Parameter<Address>> asked, Memory memory) {
        Set<String> before = Set.copyOf(refused.keySet());
        for (Parameter<Address> parameter : asked) {
            if (parameter.address().isIncomplete(memory)) {
                refused.put(parameter.id(), parameter);
            } else {
                refused.remove(parameter.id());
            }
        }
        refused.values().removeIf(parameter -> !context.watched(parameter));
        if (!before.equals(refused.keySet())) {
            show(context);
        }
    }

    void forget(DriverContext context) {
        refused.clear();
        show(context);
    }

    private void show(DriverContext context) {
        List<String> ids = List.copyOf(refused.keySet());
        context.warnIf(!ids.isEmpty(), WARNING, Message.of("mezzo.refused", Texts.firstFew(ids)));
    }
}
