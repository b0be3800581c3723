/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.docs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openhab.binding.proaudio.internal.channel.ChannelTypes;
import org.openhab.binding.proaudio.internal.model.Choice;
import org.openhab.binding.proaudio.internal.model.Fader;
import org.openhab.binding.proaudio.internal.model.Numeric;
import org.openhab.binding.proaudio.internal.model.Option;
import org.openhab.binding.proaudio.internal.model.Scale;
import org.openhab.binding.proaudio.internal.model.ValueGrid;
import org.openhab.binding.proaudio.internal.model.View;
import org.openhab.binding.proaudio.internal.model.text.Numbers;

/** The ids of one group that differ only in their numbers. */
final class ReferenceRow {
    static final Pattern NUMBER = Pattern.compile("(?<=-)\\d+(?=-|$)");

    private static final String LETTERS = "MK";
    private static final int LISTED_STEPS = 12;
    private static final double TOLERANCE = 1e-5;
    private static final Map<String, String> ITEM_TYPES = Xml.declared("channel-type").stream()
            .collect(Collectors.toMap(Xml::id, type -> type.text("item-type").orElse("")));

    private final List<View> views = new ArrayList<>();

    /** Equal for the views that share a row. */
    static List<String> key(View view) {
        return List.of(NUMBER.matcher(name(view)).replaceAll("M"), facts(view));
    }

    void add(View view) {
        views.add(view);
    }

    @Override
    public String toString() {
        View first = views.get(0);
        String name = name(first);
        List<String> ranges = new ArrayList<>();
        String[] parts = NUMBER.split(name, -1);
        StringBuilder id = new StringBuilder(parts[0]);
        for (int place = 0; place < parts.length - 1; place++) {
            SortedSet<Integer> numbers = numbersAt(place);
            if (numbers.size() == 1) {
                id.append(numbers.first());
            } else {
                char letter = LETTERS.charAt(ranges.size());
                id.append(letter);
                ranges.add(letter + " " + range(numbers));
            }
            id.append(parts[place + 1]);
        }
        String numbered = ranges.isEmpty() ? "" : " (" + String.join("; ", ranges) + ")";
        return "| `" + id + "`" + numbered + " | " + title(first) + " | " + facts(first) + " |";
    }

    private SortedSet<Integer> numbersAt(int place) {
        return views.stream()
                .map(view -> NUMBER.matcher(name(view)).results().toList().get(place))
                .map(match -> Integer.valueOf(match.group()))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static String range(SortedSet<Integer> numbers) {
        return numbers.last() - numbers.first() + 1 == numbers.size()
                ? numbers.first() + "\u2013" + numbers.last()
                : numbers.stream().map(String::valueOf).collect(Collectors.joining(", "));
    }

    private static String name(View view) {
        return view.id().substring(view.id().indexOf('#') + 1);
    }

    private static String title(View view) {
        return view.title();
    }

    private static String facts(View view) {
        String access =
                switch (view.parameter().access()) {
                    case READ_ONLY -> "R";
                    case WRITE_ONLY -> "W";
                    case READ_WRITE -> "RW";
                };
        boolean capped =
                view.scale() instanceof Fader && view.parameter().access().writable();
        return String.join(
                " | ",
                ITEM_TYPES.get(ChannelTypes.of(view)),
                view.form() == View.Form.VOLUME ? "0 to 100 %" : values(view.scale()) + (capped ? "; capped" : ""),
                access,
                view.parameter().everyday() ? "**everyday**" : "extra");
    }

    private static String values(Scale scale) {
        if (scale instanceof Choice choice) {
            return choice.options().stream().map(Option::value).collect(Collectors.joining("`, `", "`", "`"));
        }
        if (scale instanceof Fader fader) {
            return withSteps(fader.describe(), fader.steps(), 0);
        }
        if (scale instanceof Numeric numeric) {
            return withSteps(numeric.describe(), numeric.steps(), numeric.zeroIsOff() ? 1 : 0);
        }
        return scale.describe();
    }

    /** The steps go before a remark such as "; 0 is off". */
    private static String withSteps(String range, ValueGrid steps, int first) {
        if (range.startsWith("a whole number from ")) {
            return range.substring("a whole number from ".length()) + ", step 1";
        }
        return range.replaceFirst("(?=;|$)", steps(steps, first));
    }

    private static String steps(ValueGrid steps, int first) {
        double spacing = (steps.max() - steps.at(first)) / (steps.count() - first - 1);
        if (steps.spacing().isPresent()
                || IntStream.range(first + 1, steps.count())
                        .allMatch(index -> Math.abs(steps.at(index) - steps.at(index - 1) - spacing) < TOLERANCE)) {
            return ", step " + Numbers.format(Math.rint(spacing * 10_000) / 10_000);
        }
        return steps.count() > LISTED_STEPS
                ? ", in " + (steps.count() - first) + " steps"
                : IntStream.range(first, steps.count())
                        .mapToObj(index -> Numbers.format(steps.at(index)))
                        .collect(Collectors.joining(", ", " (", ")"));
    }
}
