/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.ashlyne.protocol;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.Examination;
import org.openhab.binding.proaudio.internal.driver.Job;
import org.openhab.binding.proaudio.internal.driver.Transcript;
import org.openhab.binding.proaudio.internal.driver.Transcript.Question;
import org.openhab.binding.proaudio.internal.driver.Transcript.Verdict;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.OptionId;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.WireOption;

/**
 * What a check-up may ask an Ashly NE unit. One read asks for many options and the unit leaves out those that it lacks,
 * so the open points also say which were left out.
 */
@NonNullByDefault
final class AshlyNeExamination implements Examination {
    private static final String MAC_QUERY = "MAC query";
    private static final String READ = "read .*";
    private static final int GET = 0x8F8F8F8F;
    private static final int SOURCE = 11;
    private static final int SAVE = 0x31;
    private static final int RECALL = 0x32;
    private static final WireOption ERASE_LOG = FaultLog.address(0xFFAA);
    /** No product has this many outputs. */
    private static final WireOption PHANTOM = WireOption.of(OptionId.TEMPERATURE, Blocks.OUTPUT, 30);

    private static final int PEQ_15_LENGTH = 109;

    private final Supplier<Servers> servers;

    AshlyNeExamination(Supplier<Servers> servers) {
        this.servers = servers;
    }

    /** Options that act are kept even from the get server. */
    @Override
    public Optional<String> question(byte[] frame) {
        if (Arrays.equals(frame, Frames.macQuery())) {
            return Optional.of(MAC_QUERY);
        }
        if (ByteBuffer.wrap(frame).getInt() != GET) {
            return Optional.empty();
        }
        List<WireOption> options = Frames.options(frame);
        if (options.stream()
                .anyMatch(option -> option.id() == SAVE || option.id() == RECALL || option.equals(ERASE_LOG))) {
            return Optional.empty();
        }
        List<WireOption> wanted = withoutMarks(options);
        if (wanted.isEmpty()) {
            return Optional.of(options.isEmpty() ? "heartbeat" : "read of " + Marks.MARK);
        }
        String preset = frame[SOURCE] == Frames.WORKING_SETTINGS ? "" : " in preset " + frame[SOURCE];
        String rest =
                wanted.size() == 1 ? "" : " to " + wanted.get(wanted.size() - 1) + ", " + wanted.size() + " options";
        return Optional.of("read of " + wanted.get(0) + rest + preset);
    }

    @Override
    public Verdict judge(byte[] frame, Object reply) {
        return reply instanceof Frames.Values values
                        && withoutMarks(values.options()).isEmpty()
                        && !withoutMarks(Frames.options(frame)).isEmpty()
                ? Verdict.IGNORED
                : Verdict.ANSWERED;
    }

    @Override
    public List<Job<?>> otherQuestions() {
        List<Job<?>> questions = new ArrayList<>();
        for (WireOption address : List.of(FaultLog.address(0), ScheduledEvent.address(1), PHANTOM)) {
            Job<Map<WireOption, WireOption>> read = exchange -> servers.get().read(exchange, Set.of(address));
            questions.add(read);
        }
        Job<Map<WireOption, WireOption>> stored =
                exchange -> servers.get().readStored(exchange, 1, WireOption.of(OptionId.MUTE, Blocks.OUTPUT, 0));
        questions.add(stored);
        return questions;
    }

    @Override
    public List<OpenPoint> openPoints() {
        return List.of(
                new OpenPoint("MAC query", transcript -> transcript.whether(MAC_QUERY, "answered", "ignored")),
                new OpenPoint("Options answered", transcript -> ids(told(transcript))),
                new OpenPoint("Options left out of every reply", AshlyNeExamination::leftOut),
                new OpenPoint("An option asked for several times", AshlyNeExamination::repeats),
                new OpenPoint("Long replies", AshlyNeExamination::longReplies),
                lengths("Preset names, 30", OptionId.PRESET_NAME),
                lengths("Preset count, 34", OptionId.PRESET_COUNT),
                lengths("Rear levels, 53", OptionId.REAR_LEVELS),
                new OpenPoint("Standby by 06 and 0D", AshlyNeExamination::standby),
                new OpenPoint(
                        "Function number of the 15-band PEQ",
                        transcript -> Transcript.join(told(transcript)
                                .filter(option ->
                                        option.id() == OptionId.DSP_PARAMETERS && option.length() == PEQ_15_LENGTH)
                                .map(option -> hex(option.at(2))))),
                new OpenPoint(
                        "Temperature of a channel that it lacks",
                        transcript -> transcript.whether("read of " + PHANTOM, "answered", "left out")),
                OpenPoint.needsWrite("First number of a recall, and its loading time"),
                OpenPoint.needsWrite("Whether crosspoints take 74 and 75"),
                OpenPoint.needsWrite("Unit of the timeout for updates"));
    }

    private static OpenPoint lengths(String name, int id) {
        return new OpenPoint(
                name,
                transcript -> Transcript.join(told(transcript)
                                .filter(option -> option.id() == id)
                                .map(option -> "length " + option.length()))
                        .or(() -> asked(transcript)
                                .filter(option -> option.id() == id)
                                .findAny()
                                .map(any -> "not answered")));
    }

    private static Optional<String> leftOut(Transcript transcript) {
        Set<Integer> known = told(transcript).map(WireOption::id).collect(Collectors.toSet());
        return known.isEmpty()
                ? Optional.empty()
                : ids(asked(transcript).filter(option -> !known.contains(option.id())))
                        .or(() -> Optional.of("none"));
    }

    private static Optional<String> repeats(Transcript transcript) {
        return transcript
                .replies(READ, Frames.Values.class)
                .findFirst()
                .map(introduction -> Marks.in(introduction) > 1 ? "answered each time" : "answered once");
    }

    private static Optional<String> longReplies(Transcript transcript) {
        List<Question> replied = transcript
                .asked(READ)
                .filter(asked -> asked.received().length > 0)
                .toList();
        return Transcript.join(replied.stream()
                        .map(Question::received)
                        .filter(AshlyNeExamination::isCut)
                        .map(reply -> "cut at " + reply.length + " bytes"))
                .or(() -> replied.stream()
                        .map(asked -> asked.received().length)
                        .max(Integer::compare)
                        .map(longest -> "whole up to " + longest + " bytes"));
    }

    /** The end mark also occurs inside values, so it counts only where the options end. */
    private static boolean isCut(byte[] reply) {
        int end = Frames.GET_HEADER
                + Frames.options(reply).stream()
                        .mapToInt(option -> WireOption.OVERHEAD + option.length())
                        .sum();
        return end >= reply.length || reply[end] != (byte) OptionId.END;
    }

    private static Optional<String> standby(Transcript transcript) {
        return Transcript.join(told(transcript)
                .filter(option -> (option.id() == OptionId.POWER_STATUS || option.id() == OptionId.STANDBY)
                        && option.length() > 0)
                .sorted(Comparator.comparingInt(WireOption::id))
                .map(option -> hex(option.id()) + (option.at(0) == 0 ? " says on" : " says standby")));
    }

    private static Stream<WireOption> asked(Transcript transcript) {
        return transcript.asked(READ).flatMap(asked -> Frames.options(asked.sent()).stream());
    }

    private static Stream<WireOption> told(Transcript transcript) {
        return transcript.replies(READ, Frames.Values.class).flatMap(reply -> reply.options().stream());
    }

    private static List<WireOption> withoutMarks(List<WireOption> options) {
        return options.stream().filter(option -> option.id() != Marks.MARK.id()).toList();
    }

    private static Optional<String> ids(Stream<WireOption> options) {
        return Optional.of(options.map(WireOption::id)
                        .distinct()
                        .sorted()
                        .map(AshlyNeExamination::hex)
                        .collect(Collectors.joining(" ")))
                .filter(text -> !text.isEmpty());
    }

    private static String hex(int id) {
        return "%02X".formatted(id);
    }
}
