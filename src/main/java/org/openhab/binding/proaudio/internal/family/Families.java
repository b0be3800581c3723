/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.family.ashlyne.AshlyNeHandler;
import org.openhab.binding.proaudio.internal.family.b3.B3Handler;
import org.openhab.binding.proaudio.internal.family.bose.BoseEspHandler;
import org.openhab.binding.proaudio.internal.family.bose.BosePowerMatchHandler;
import org.openhab.binding.proaudio.internal.family.bose.BosePowerShareHandler;
import org.openhab.binding.proaudio.internal.family.mezzo.MezzoHandler;
import org.openhab.binding.proaudio.internal.family.powersoft.PowersoftHandler;
import org.openhab.binding.proaudio.internal.family.protea.ProteaHandler;
import org.openhab.binding.proaudio.internal.handler.Family;

/** Every kind of device that the binding supports. */
@NonNullByDefault
public final class Families {
    public static final List<Family> ALL = List.of(
            PowersoftHandler.FAMILY,
            MezzoHandler.FAMILY,
            AshlyNeHandler.FAMILY,
            ProteaHandler.FAMILY,
            BoseEspHandler.FAMILY,
            BosePowerMatchHandler.FAMILY,
            BosePowerShareHandler.FAMILY,
            B3Handler.FAMILY);

    private Families() {}

    public static Optional<Family> named(String thingType) {
        return ALL.stream()
                .filter(family -> family.thingType().equals(thingType))
                .findFirst();
    }
}
