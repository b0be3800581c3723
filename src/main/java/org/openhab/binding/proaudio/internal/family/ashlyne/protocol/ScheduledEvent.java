/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.ashlyne.protocol;

import com.google.gson.JsonObject;
import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.Codings;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.Inventory;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.OptionId;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.WireOption;
import org.openhab.binding.proaudio.internal.model.Choice;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.ValueException;
import org.openhab.binding.proaudio.internal.model.text.Texts;

/**
 * Something that a unit does by its own clock, as people type it.
 *
 * @param number counted from 1
 * @param time such as {@code 18:30}
 * @param days such as {@code mon,tue}
 * @param channel such as {@code output-1}; blank where the event has none
 * @param parameter1 passed on as it is, like {@code parameter2}
 */
@NonNullByDefault
public record ScheduledEvent(
        int number,
        String name,
        String type,
        String time,
        String days,
        String channel,
        int parameter1,
        int parameter2) {
    static final int COUNT = 100;
    static final int LENGTH = 35;
    private static final int NAME = 1;
    private static final int TYPE = 21;
    private static final int HOUR = 22;
    private static final int DAY_MASK = 24;
    private static final int CHANNEL_TYPE = 25;
    private static final int PARAMETERS = 27;
    private static final Choice TYPES = Choice.of(0, "None", "Preset", "Power", "Mute", "Source", "Level");
    private static final Pattern TIME = Pattern.compile("([01]?\\d|2[0-3]):([0-5]\\d)");
    private static final Pattern CHANNEL = Pattern.compile("(output|input)-([1-9]\\d?)");

    static WireOption address(int number) {
        return WireOption.of(OptionId.EVENT, number - 1);
    }

    static boolean isUsed(WireOption event) {
        return event.at(TYPE) != 0;
    }

    static JsonObject toJson(WireOption event) {
        Value type = TYPES.decode(event.at(TYPE));
        JsonObject json = new JsonObject();
        json.addProperty("number", event.at(0) + 1);
        json.addProperty("name", event.text(NAME, TYPE - NAME));
        json.addProperty("type", type.isDefined() ? type.asText() : Integer.toString(event.at(TYPE)));
        json.addProperty("time", String.format(Locale.ROOT, "%02d:%02d", event.at(HOUR), event.at(HOUR + 1)));
        json.addProperty(
                "days",
                Arrays.stream(DayOfWeek.values())
                        .filter(day -> (event.at(DAY_MASK) & bit(day)) != 0)
                        .map(ScheduledEvent::abbreviation)
                        .collect(Collectors.joining(",")));
        json.addProperty(
                "channel",
                (event.at(CHANNEL_TYPE) == PossibleBlocks.OUTPUT ? "output-" : "input-")
                        + (event.at(CHANNEL_TYPE + 1) + 1));
        json.addProperty("parameter1", (int) event.number(PARAMETERS, Integer.BYTES));
        json.addProperty("parameter2", (int) event.number(PARAMETERS + Integer.BYTES, Integer.BYTES));
        return json;
    }

    /** The type {@code none} erases the event, and needs nothing but the number. */
    WireOption toOption(Inventory unit) {
        if (number < 1 || number > COUNT) {
            throw invalid("number", number, "1 to " + COUNT);
        }
        int code = TYPES.encode(Value.of(type));
        if (code == 0) {
            return address(number).plus(new byte[LENGTH - NAME]);
        }
        Matcher clock = TIME.matcher(Texts.strip(time));
        if (!clock.matches()) {
            throw invalid("time", time, "hours and minutes, such as 18:30");
        }
        return Codings.NAME
                .encoder()
                .encode(address(number), NAME, Codings.NAME.scale().accept(Value.of(name)))
                .plus(code, Integer.parseInt(clock.group(1)), Integer.parseInt(clock.group(2)), dayMask())
                .plus(channelBytes(unit))
                .plusNumber(Integer.BYTES, parameter1)
                .plusNumber(Integer.BYTES, parameter2);
    }

    private int dayMask() {
        int mask = 0;
        for (String typed : Texts.normalize(days).split("[,;\\s]+")) {
            mask |= bit(Arrays.stream(DayOfWeek.values())
                    .filter(day -> typed.equals(abbreviation(day)) || typed.equalsIgnoreCase(day.name()))
                    .findFirst()
                    .orElseThrow(() -> invalid("days", days, "some of mon,tue,wed,thu,fri,sat,sun")));
        }
        return mask;
    }

    private int[] channelBytes(Inventory unit) {
        if (channel.isBlank()) {
            return new int[2];
        }
        Matcher place = CHANNEL.matcher(Texts.normalize(channel));
        boolean isOutput = place.matches() && place.group(1).equals("output");
        if (!place.matches() || Integer.parseInt(place.group(2)) > (isOutput ? unit.outputs() : unit.inputs())) {
            throw invalid("channel", channel, "an input or output of this unit, such as output-1");
        }
        return new int[] {isOutput ? PossibleBlocks.OUTPUT : PossibleBlocks.INPUT, Integer.parseInt(place.group(2)) - 1
        };
    }

    private static int bit(DayOfWeek day) {
        return 1 << day.ordinal();
    }

    private static String abbreviation(DayOfWeek day) {
        return day.name().substring(0, 3).toLowerCase(Locale.ROOT);
    }

    private static ValueException invalid(String what, Object value, String expected) {
        return new ValueException("The event's " + what + " cannot be '" + value + "'; expected " + expected);
    }
}
