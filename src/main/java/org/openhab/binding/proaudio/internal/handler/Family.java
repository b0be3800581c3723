/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.handler;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.Probe;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.core.thing.Thing;

/**
 * A kind of device thing.
 *
 * @param media the bridges that it can go under
 * @param port the vendor's network port; 0 if there is none
 * @param probe makes a probe for one peer; absent where another thing type's probe finds this one too
 */
@NonNullByDefault
public record Family(
        String thingType,
        List<Medium> media,
        int port,
        BiFunction<Thing, HandlerContext, DeviceHandler<?>> handler,
        Optional<Function<Medium, Probe>> probe) {}
