/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.mezzo.protocol;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.CheckupQuestions;
import org.openhab.binding.proaudio.internal.driver.Job;
import org.openhab.binding.proaudio.internal.driver.Transcript;

/** The Mezzo's part in a check-up: each area is read whole and by itself, and the open points are looked up in that. */
@NonNullByDefault
final class MezzoCheckupQuestions implements CheckupQuestions {
    private static final List<Field> READABLE = Stream.of(Row.values())
            .filter(row -> row.access.readable())
            .flatMap(Row::fields)
            .toList();

    private final TaggedRequests taggedRequests;

    MezzoCheckupQuestions(TaggedRequests taggedRequests) {
        this.taggedRequests = taggedRequests;
    }

    /** Such as "read 4000+40 B638+4": addresses in hexadecimal, sizes in bytes. */
    @Override
    public Optional<String> question(byte[] frame) {
        List<Span> spans = Frames.spansRead(frame);
        return spans.isEmpty() ? Optional.empty() : Optional.of("read " + names(spans.stream()));
    }

    @Override
    public Transcript.Verdict judge(byte[] frame, Object reply) {
        if (reply instanceof Reply answer && answer.answers(Frames.READ, Frames.spansRead(frame))) {
            return answer.results().stream().allMatch(Reply.Result::isRefusal)
                    ? Transcript.Verdict.REFUSED
                    : Transcript.Verdict.ANSWERED;
        }
        return Transcript.Verdict.NOT_UNDERSTOOD;
    }

    @Override
    public List<Job<?>> otherQuestions() {
        List<Job<?>> jobs = new ArrayList<>();
        for (Span area : areas()) {
            Job<List<Reply.Result>> job = exchange -> taggedRequests.read(exchange, List.of(area));
            jobs.add(job);
        }
        return jobs;
    }

    @Override
    public List<OpenPoint> openPoints() {
        return List.of(
                new OpenPoint(
                        "Protocol version",
                        transcript ->
                                Transcript.join(replies(transcript).map(reply -> Integer.toString(reply.protocol())))),
                new OpenPoint("Areas that are refused as a whole", MezzoCheckupQuestions::refusedAreas),
                inMemory("Outputs", MezzoCheckupQuestions::outputs),
                inMemory("Channels 3 and 4 of a two-channel model", MezzoCheckupQuestions::absentChannels),
                inMemory("Unit of the EQ gains", MezzoCheckupQuestions::equalizerGains),
                inMemory("Undescribed alarm bytes", MezzoCheckupQuestions::undescribedBytes),
                inMemory("Bit 0 of the fault flags", MezzoCheckupQuestions::faultFlags),
                inMemory("Mute flags in standby", MezzoCheckupQuestions::muteFlagsInStandby),
                inMemory("Clip limiter of output 1", memory -> shown(memory, Row.CLIP_LIMITER.at(0))),
                OpenPoint.needsWrite("Values out of range"),
                OpenPoint.needsWrite("Time to reach and leave standby"),
                OpenPoint.needsWrite("Whether writes outlast a power cut"));
    }

    private static Optional<String> refusedAreas(Transcript transcript) {
        List<Span> refused = areas().stream()
                .filter(area -> transcript
                        .asked("read " + Pattern.quote(names(Stream.of(area))))
                        .anyMatch(question -> question.verdict() == Transcript.Verdict.REFUSED))
                .toList();
        return refused.isEmpty()
                ? transcript.answered(".*").findAny().map(any -> "none")
                : Optional.of(names(refused.stream()));
    }

    private static Optional<String> outputs(Memory memory) {
        Info info = Info.of(memory);
        return shown(memory, Row.MODEL.only())
                .map(id -> info.outputs().map(count -> count + ", by").orElse("not told by") + " the model id " + id);
    }

    private static Optional<String> absentChannels(Memory memory) {
        if (outputCount(memory) == Row.SLOTS) {
            return Optional.empty();
        }
        Field third = Row.TEMPERATURE.at(2);
        return Optional.of(memory.has(third) ? "told; temperature 3 is " + memory.value(third) : "not told");
    }

    private static Optional<String> equalizerGains(Memory memory) {
        List<Field> gains = EqualizerGuard.gainsOf(outputCount(memory));
        if (gains.stream().noneMatch(memory::has)) {
            return Optional.empty();
        }
        return Optional.of(EqualizerGuard.showDecibels(memory, gains) ? "dB" : "perhaps a factor");
    }

    private static Optional<String> undescribedBytes(Memory memory) {
        if (!memory.has(Row.FAULT_CODE.only())) {
            return Optional.empty();
        }
        return Transcript.join(Stream.of(Row.values())
                .filter(row -> !row.isDescribed())
                .map(row -> String.format(
                        Locale.ROOT,
                        "%04X is %s",
                        row.first,
                        shown(memory, row.at(0)).orElse("not told"))));
    }

    private static Optional<String> faultFlags(Memory memory) {
        if (!memory.has(Row.FAULT_CODE.only()) || !memory.has(Row.FAULT_FLAGS.only())) {
            return Optional.empty();
        }
        if (memory.bits(Row.FAULT_CODE.only()) == 0) {
            return Optional.of(((memory.bits(Row.FAULT_FLAGS.only()) & 1) == 0 ? "clear" : "set") + " without a fault");
        }
        return Optional.of(Alarms.flagsStartAtCodeOne(memory) ? "fault code 1" : "fault code 0");
    }

    private static Optional<String> muteFlagsInStandby(Memory memory) {
        Field flags = Row.MUTE_FLAGS.at(0);
        return memory.isOn(Row.STANDBY_STATE.only()) && memory.has(flags)
                ? Optional.of("0x" + Long.toHexString(memory.bits(flags)))
                : Optional.empty();
    }

    private static int outputCount(Memory memory) {
        return Info.of(memory).outputs().orElse(Row.SLOTS);
    }

    private static Optional<String> shown(Memory memory, Field field) {
        return memory.has(field) ? Optional.of(memory.value(field).toString()) : Optional.empty();
    }

    private static OpenPoint inMemory(String name, Function<Memory, Optional<String>> reading) {
        return new OpenPoint(name, transcript -> {
            Memory memory = new Memory();
            replies(transcript).flatMap(reply -> reply.results().stream()).forEach(result -> {
                Span span = new Span(result.address(), result.address() + result.data().length);
                READABLE.stream()
                        .filter(field -> span.contains(field.span()))
                        .forEach(field -> memory.put(field, span, result.data()));
            });
            return reading.apply(memory);
        });
    }

    private static Stream<Reply> replies(Transcript transcript) {
        return transcript.questions().stream().flatMap(question -> question.replyAs(Reply.class).stream());
    }

    private static Collection<Span> areas() {
        Map<Integer, Span> areas = new TreeMap<>();
        READABLE.forEach(field -> areas.merge(field.row().area, field.span(), Span::with));
        return areas.values();
    }

    private static String names(Stream<Span> spans) {
        return spans.map(span -> String.format(Locale.ROOT, "%04X+%d", span.start(), span.size()))
                .collect(Collectors.joining(" "));
    }
}
