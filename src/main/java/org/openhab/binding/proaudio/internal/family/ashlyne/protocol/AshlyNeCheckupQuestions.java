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
import org.openhab.binding.proaudio.internal.driver.CheckupQuestions;
import org.openhab.binding.proaudio.internal.driver.Job;
import org.openhab.binding.proaudio.internal.driver.Transcript;
import org.openhab.binding.proaudio.internal.driver.Transcript.Question;
import org.openhab.binding.proaudio.internal.driver.Transcript.Verdict;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.FloatOrder;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.OptionId;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.WireOption;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.wire.Frames;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.wire.ReadTags;

/**
 * What a check-up may ask an Ashly NE unit. One read asks for many options and the unit leaves out those that it lacks,
 * so the open points also say which were left out.
 */
@NonNullByDefault
final class AshlyNeCheckupQuestions implements CheckupQuestions {
    private static final String MAC_QUERY = "MAC query";
    private static final String READ = "read .*";
    private static final int GET = 0x8F8F8F8F;
    private static final int SOURCE = 11;
    private static final int SAVE = 0x31;
    private static final int RECALL = 0x32;
    private static final WireOption ERASE_LOG = FaultLog.address(0xFFAA);
    /** No product has this many outputs. */
    private static final WireOption ABSENT_OUTPUT = WireOption.of(OptionId.TEMPERATURE, PossibleBlocks.OUTPUT, 30);

    private static final int PEQ_15_LENGTH = 109;

    private final Supplier<Servers> servers;
    private final FloatOrder floats;

    AshlyNeCheckupQuestions(Supplier<Servers> servers, FloatOrder floats) {
        this.servers = servers;
        this.floats = floats;
    }

    /** Options that trigger something, such as a recall, are not sent even in a read. */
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
            return Optional.of(options.isEmpty() ? "heartbeat" : "read of " + ReadTags.MARK);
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
        for (WireOption address : List.of(FaultLog.address(0), ScheduledEvent.address(1), ABSENT_OUTPUT)) {
            Job<Map<WireOption, WireOption>> read = exchange -> servers.get().read(exchange, Set.of(address));
            questions.add(read);
        }
        Job<Map<WireOption, WireOption>> stored = exchange ->
                servers.get().readStored(exchange, 1, WireOption.of(OptionId.MUTE, PossibleBlocks.OUTPUT, 0));
        questions.add(stored);
        return questions;
    }

    @Override
    public List<OpenPoint> openPoints() {
        return List.of(
                new OpenPoint("MAC query", AshlyNeCheckupQuestions::macQuery),
                new OpenPoint("Options answered", transcript -> ids(told(transcript))),
                new OpenPoint("Options left out of every reply", AshlyNeCheckupQuestions::leftOut),
                new OpenPoint("An option asked for several times", AshlyNeCheckupQuestions::repeats),
                new OpenPoint("Long replies", AshlyNeCheckupQuestions::longReplies),
                new OpenPoint("Options that spoil a read", this::spoilers),
                new OpenPoint(
                        "Byte order of floats",
                        transcript -> Optional.of(floats.votesForLowFirst())
                                .filter(votes -> votes != 0)
                                .map(votes -> votes > 0 ? "low byte first" : "high byte first")),
                new OpenPoint(
                        "Reads from a stored preset",
                        transcript -> transcript.whether(READ + " in preset 1", "answered", "not answered")),
                lengths("Preset names, 30", OptionId.PRESET_NAME),
                lengths("Preset count, 34", OptionId.PRESET_COUNT),
                lengths("Rear levels, 53", OptionId.REAR_LEVELS),
                new OpenPoint("Standby by 06 and 0D", AshlyNeCheckupQuestions::standby),
                new OpenPoint(
                        "Function number of the 15-band PEQ",
                        transcript -> Transcript.join(told(transcript)
                                .filter(option ->
                                        option.id() == OptionId.DSP_PARAMETERS && option.length() == PEQ_15_LENGTH)
                                .map(option -> hex(option.at(2))))),
                new OpenPoint(
                        "Temperature of a channel that it lacks",
                        transcript -> transcript.whether("read of " + ABSENT_OUTPUT, "answered", "left out")),
                OpenPoint.needsWrite("First number of a recall, and its loading time"),
                OpenPoint.needsWrite("Whether crosspoints take 74 and 75"),
                OpenPoint.needsWrite("Time to reach standby"),
                OpenPoint.needsWrite("Lowest level of a DVCA"),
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

    private static Optional<String> macQuery(Transcript transcript) {
        return transcript
                .asked(MAC_QUERY)
                .findFirst()
                .map(query -> query.replyAs(Frames.MacAnswer.class)
                        .map(answer -> transcript
                                        .replies("heartbeat", Frames.Values.class)
                                        .anyMatch(beat -> beat.mac().equals(answer.mac()))
                                ? "answered"
                                : "answered, but the address is not where the driver looks")
                        .orElseGet(() -> "not answered"));
    }

    private Optional<String> spoilers(Transcript transcript) {
        return transcript
                .answered(READ)
                .findAny()
                .map(any -> Transcript.join(servers.get().splittingReader().dropped().stream()
                                .map(WireOption::toString))
                        .orElseGet(() -> "none"));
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
                .map(introduction -> ReadTags.in(introduction) > 1 ? "answered each time" : "answered once");
    }

    private static Optional<String> longReplies(Transcript transcript) {
        return Transcript.join(transcript
                        .asked(READ)
                        .map(Question::received)
                        .filter(AshlyNeCheckupQuestions::isCut)
                        .map(reply -> "cut at " + reply.length + " bytes"))
                .or(() -> transcript
                        .answered(READ)
                        .map(asked -> asked.received().length)
                        .max(Integer::compare)
                        .map(longest -> "whole up to " + longest + " bytes"));
    }

    /** A reply with a wrong length in it still has its end mark. */
    private static boolean isCut(byte[] reply) {
        return Frames.parse(reply).orElse(null) instanceof Frames.Values values
                && !Frames.isWhole(reply, values)
                && reply[reply.length - 1] != (byte) OptionId.END;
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
        return options.stream()
                .filter(option -> option.id() != ReadTags.MARK.id())
                .toList();
    }

    private static Optional<String> ids(Stream<WireOption> options) {
        return Optional.of(options.map(WireOption::id)
                        .distinct()
                        .sorted()
                        .map(AshlyNeCheckupQuestions::hex)
                        .collect(Collectors.joining(" ")))
                .filter(text -> !text.isEmpty());
    }

    private static String hex(int id) {
        return "%02X".formatted(id);
    }
}
