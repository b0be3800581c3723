/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.bridge;

import java.net.URI;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.thing.ThingTypes;
import org.openhab.binding.proaudio.internal.transport.serial.SerialPorts;
import org.openhab.core.config.core.ConfigOptionProvider;
import org.openhab.core.config.core.ParameterOption;
import org.osgi.service.component.annotations.Component;

/** Offers the ports of this computer for the setting of the {@code serial} bridge. */
@Component(service = ConfigOptionProvider.class)
@NonNullByDefault
public final class SerialPortOptions implements ConfigOptionProvider {
    /**
     * The form of an existing bridge asks by the thing's UID. openHAB goes on to its type only if no provider has
     * answered, and openHAB's own provider of serial ports does where it is installed.
     */
    private static final Pattern BRIDGE =
            Pattern.compile("thing-type:%1$s|thing:%1$s:.+".formatted(ThingTypes.bridge(Medium.SERIAL)));

    private final Supplier<List<String>> ports;

    public SerialPortOptions() {
        this(SerialPorts::present);
    }

    SerialPortOptions(Supplier<List<String>> ports) {
        this.ports = ports;
    }

    @Override
    public @Nullable Collection<ParameterOption> getParameterOptions(
            URI uri, String parameter, @Nullable String context, @Nullable Locale locale) {
        if (!BRIDGE.matcher(uri.toString()).matches() || !parameter.equals(SerialBridgeHandler.SERIAL_PORT)) {
            return null;
        }
        return ports.get().stream().map(port -> new ParameterOption(port, port)).toList();
    }
}
