/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.console;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.command.DeviceControl;
import org.openhab.binding.proaudio.internal.driver.Identity;
import org.openhab.binding.proaudio.internal.line.Traffic;
import org.openhab.binding.proaudio.internal.model.Option;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.View;
import org.openhab.binding.proaudio.internal.thing.StatusMarkup;
import org.openhab.binding.proaudio.internal.zone.control.Zone;
import org.openhab.binding.proaudio.internal.zone.control.ZoneChannel;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.binding.ThingHandler;

/** The texts that the console prints. */
@NonNullByDefault
final class Reports {
    private Reports() {}

    static List<String> things(List<ThingHandler> handlers) {
        if (handlers.isEmpty()) {
            return List.of("No device thing is running.");
        }
        Columns table = new Columns();
        for (ThingHandler handler : handlers) {
            Thing thing = handler.getThing();
            table.add(
                    thing.getUID().getAsString(),
                    thing.getStatus().name(),
                    Objects.toString(thing.getLabel(), ""),
                    StatusMarkup.plainText(thing.getStatusInfo()));
        }
        return table.lines();
    }

    static List<String> parameters(DeviceControl<?> device, List<View> views, Map<String, Value> read) {
        Columns table = new Columns();
        table.add("ID", "VALUE", "ACCESS", "RANGE");
        for (View view : views) {
            String value =
                    read.containsKey(view.parameter().id()) ? view.scale().format(device.value(view)) : "?";
            table.add(view.id(), value, access(device, view), view.scale().describe());
        }
        return table.lines();
    }

    static List<String> statistics(DeviceControl<?> device) {
        Traffic.Statistics counted = device.traffic().statistics();
        Columns table = new Columns();
        table.add("Frames sent", String.valueOf(counted.sent()));
        table.add("Answered", String.valueOf(counted.answered()));
        table.add("Unanswered", String.valueOf(counted.timedOut()));
        table.add("Received unasked", String.valueOf(counted.unasked()));
        table.add(
                "Mean round trip",
                String.format(Locale.ROOT, "%.1f ms", counted.roundTrip().toNanos() / 1e6));
        return table.lines();
    }

    /** Fenced as Markdown, and headed by what a reader needs to make sense of the bytes. */
    static List<String> frames(Thing thing, DeviceControl<?> device) {
        Columns about = new Columns();
        about.add("Thing type", thing.getThingTypeUID().getAsString());
        about.add("Bridge", Objects.toString(thing.getBridgeUID(), ""));
        about.add("Status", thing.getStatus().name() + " " + StatusMarkup.plainText(thing.getStatusInfo()));
        for (String key : List.of(Identity.VENDOR, Identity.MODEL, Identity.FIRMWARE)) {
            Optional.ofNullable(thing.getProperties().get(key)).ifPresent(value -> about.add(key, value));
        }
        List<String> lines = new ArrayList<>(List.of("```text"));
        lines.addAll(about.lines());
        lines.add("Seconds ago, > to the device, < from it; passwords are masked");
        device.traffic().frames().forEach(frame -> lines.add(line(frame)));
        lines.add("```");
        return lines;
    }

    private static String line(Traffic.Frame frame) {
        String line = String.format(
                Locale.ROOT,
                "%8.3f %s %s",
                frame.age().toNanos() / 1e9,
                frame.sent() ? ">" : "<",
                HexFormat.ofDelimiter(" ").formatHex(frame.bytes()));
        String text = new String(frame.bytes(), StandardCharsets.ISO_8859_1).strip();
        return text.matches("[ -~\\r\\n]+") ? line + "  |" + text.replaceAll("[\\r\\n]+", " ") + "|" : line;
    }

    private static String access(DeviceControl<?> device, View view) {
        if (!view.parameter().access().writable()) {
            return "read";
        }
        return device.settings().mayWrite(view) ? "write" : "locked";
    }

    static List<String> channels(Zone zone, List<View> views) {
        Columns table = new Columns();
        table.add("ID", "VALUE", "ACCESS", "RANGE");
        for (View view : views) {
            List<Option> options = optionsOf(zone, view);
            table.add(
                    view.id(),
                    view.scale().format(zone.value(view)),
                    view.parameter().access().writable() ? "write" : "read",
                    options.isEmpty()
                            ? view.scale().describe()
                            : options.stream().map(Option::label).collect(Collectors.joining(", ", "one of ", "")));
        }
        return table.lines();
    }

    static List<Option> optionsOf(Zone zone, View view) {
        return view.id().equals(ZoneChannel.SOURCE.id()) ? zone.view().sources() : List.of();
    }
}
