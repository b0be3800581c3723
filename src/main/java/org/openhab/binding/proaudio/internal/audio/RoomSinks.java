/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.audio;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Option;
import org.openhab.binding.proaudio.internal.model.text.Message;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;

/** Makes rooms audio sinks. It names no type of the audio API, which is optional. */
@Component(service = RoomSinks.class)
@NonNullByDefault
public final class RoomSinks {
    private final Optional<SinkRegistry> registry;

    @Activate
    public RoomSinks(BundleContext context) {
        registry = hasAudioApi() ? Optional.of(new SinkRegistry(context)) : Optional.empty();
    }

    @Deactivate
    public void deactivate() {
        registry.ifPresent(present -> present.close());
    }

    /** Offers the room as a sink that plays through the sink with that id, until the result is run. */
    public Runnable offer(Room room, String wiredSink) {
        return registry.map(present -> present.register(room, wiredSink)).orElseGet(() -> () -> {});
    }

    /** The sinks that a room can play through. */
    public List<Option> wiredSinks() {
        return registry.map(present -> present.options()).orElseGet(List::of);
    }

    /** Why nothing can be played through the sink with that id at present. */
    public Optional<Message> problem(String wiredSink) {
        if (registry.isEmpty()) {
            return Optional.of(Message.of("zone.no-audio"));
        }
        if (registry.get().has(wiredSink)) {
            return Optional.empty();
        }
        List<String> ids = wiredSinks().stream().map(Option::value).toList();
        return Optional.of(
                ids.isEmpty()
                        ? Message.of("zone.no-sinks", wiredSink)
                        : Message.of("zone.unknown-sink", wiredSink, String.join(", ", ids)));
    }

    private static boolean hasAudioApi() {
        try {
            Class.forName("org.openhab.core.audio.AudioSink");
            return true;
        } catch (ClassNotFoundException e) {
            return false;
        }
    }
}
