/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.protea.protocol;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.Exchange;
import org.openhab.binding.proaudio.internal.family.protea.protocol.Address.Field;
import org.openhab.binding.proaudio.internal.family.protea.protocol.Address.Route;
import org.openhab.binding.proaudio.internal.model.Fader;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.Scale;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.ValueException;
import org.openhab.binding.proaudio.internal.model.text.Texts;

/** All of an output but its mute, preset and name, as text such as {@code gain=-6; peq-1-frequency=125}. */
@NonNullByDefault
public final class WorkingSettings {
    private record Setting(Parameter<Address> parameter, Field field) {}

    private final MidiRing ring;
    private final Frequencies frequencies;
    private final int midiChannel;
    private final Map<String, Setting> settings = new LinkedHashMap<>();

    WorkingSettings(MidiRing ring, Frequencies frequencies, int midiChannel, List<Parameter<Address>> output) {
        this.ring = ring;
        this.frequencies = frequencies;
        this.midiChannel = midiChannel;
        for (Parameter<Address> parameter : output) {
            if (parameter.address() instanceof Field field
                    && (parameter.role() == Role.GAIN || parameter.role() == Role.OTHER)
                    && !field.chart().equals(Chart.COARSE_DELAY)) {
                settings.put(parameter.name(), new Setting(parameter, field));
            }
        }
    }

    /** Leaves out what is undefined. */
    public CompletableFuture<String> read(Exchange exchange) {
        return ring.readVerified(exchange, midiChannel).thenApply(data -> {
            StringJoiner text = new StringJoiner("; ");
            settings.forEach((name, setting) -> {
                Value held = shown(setting, data);
                if (held.isDefined()) {
                    text.add(name + "=" + held);
                }
            });
            return text.toString();
        });
    }

    /** What the text does not name stays as it is. Nothing is written unless all of it is valid and permitted. */
    public CompletableFuture<Void> write(Exchange exchange, String text) {
        Map<Setting, Value> named = parse(text);
        return ring.readVerified(exchange, midiChannel).thenCompose(before -> {
            Map<Setting, Value> changes = new LinkedHashMap<>();
            named.forEach((setting, value) -> {
                if (!value.equals(shown(setting, before))) {
                    changes.put(setting, exchange.permit(setting.parameter(), value));
                }
            });
            return exchange.each(changes.entrySet(), change -> prepare(exchange, change.getKey(), change.getValue()))
                    .thenCompose(prepared -> ring.readVerified(exchange, midiChannel))
                    .thenCompose(fresh -> send(exchange, apply(exchange, fresh, changes)));
        });
    }

    /** A frequency whose layout in the message is in doubt goes ahead on its own. */
    private CompletableFuture<Void> prepare(Exchange exchange, Setting setting, Value value) {
        Route route = setting.field().route();
        return route == Route.SHELF_FREQUENCY || route == Route.FILTER_FREQUENCY && !frequencies.isFilterLayoutProven()
                ? frequencies.write(exchange, setting.field(), value)
                : CompletableFuture.completedFuture(null);
    }

    private ChannelData apply(Exchange exchange, ChannelData held, Map<Setting, Value> changes) {
        ChannelData data = held;
        for (Setting setting : settings.values()) {
            Value value = changes.get(setting);
            if (value == null && setting.parameter().role() == Role.GAIN) {
                // The message always sets the gain, so a level that came from a preset is capped too.
                value = exchange.permit(setting.parameter(), shown(setting, held));
            }
            if (value != null && setting.field().route() != Route.SHELF_FREQUENCY) {
                data = setting.field().write(data, value);
            }
        }
        return data;
    }

    private CompletableFuture<Void> send(Exchange exchange, ChannelData wanted) {
        return exchange.send(Frames.workingSettings(wanted))
                .thenCompose(sent -> ring.readVerified(exchange, midiChannel))
                .thenAccept(held -> settings.forEach((name, setting) -> {
                    if (!shown(setting, held).equals(shown(setting, wanted))) {
                        throw ControlException.refused(
                                "The unit did not take the settings; it holds " + name + "=" + shown(setting, held));
                    }
                }));
    }

    private Value shown(Setting setting, ChannelData data) {
        Value held = frequencies.read(setting.field(), data);
        return setting.parameter().scale() instanceof Fader fader ? fader.fromDevice(held) : held;
    }

    private Map<Setting, Value> parse(String text) {
        Map<Setting, Value> named = new LinkedHashMap<>();
        for (String entry : text.split("[;\\v]")) {
            if (entry.isBlank()) {
                continue;
            }
            String[] parts = entry.split("=", 2);
            String name = Texts.normalize(parts[0]);
            Setting setting = settings.get(name);
            if (setting == null || parts.length < 2) {
                throw new ValueException(
                        "'" + entry.strip() + "' is no working setting; expected such as peq-1-gain=-3");
            }
            Scale scale = setting.parameter().scale();
            try {
                named.put(setting, scale.accept(scale.parse(parts[1])));
            } catch (ValueException e) {
                throw new ValueException(name + ": " + e.getMessage());
            }
        }
        if (named.isEmpty()) {
            throw new ValueException("No settings were given; expected such as gain=-6; peq-1-gain=-3");
        }
        return named;
    }
}
