/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.powersoft.protocol;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.CheckupQuestions;
import org.openhab.binding.proaudio.internal.driver.Job;
import org.openhab.binding.proaudio.internal.driver.Transcript;
import org.openhab.binding.proaudio.internal.driver.Transcript.Question;
import org.openhab.binding.proaudio.internal.driver.Transcript.Verdict;
import org.openhab.binding.proaudio.internal.model.text.Numbers;

/** What a check-up may ask a Powersoft amplifier, and what its answers say about the open points. */
@NonNullByDefault
final class PowersoftCheckupQuestions implements CheckupQuestions {
    private static final Set<Command> READS = EnumSet.of(
            Command.PING,
            Command.READGM,
            Command.READPRESET,
            Command.INFO,
            Command.READPRESETINFO,
            Command.READALARMS,
            Command.READALLALARMS,
            Command.READPILOTTONEGENERATOR,
            Command.READPILOTTONEDETECTION,
            Command.READLOADMONITOR,
            Command.READLOADDETECT,
            Command.READALLALARMS2,
            Command.SOURCEMETER,
            Command.OUTPUTMETER,
            Command.READLOADSTATUS);
    private static final int COUNT = 4;
    private static final int DATA = 8;
    private static final int TRAILER = 4;
    private static final int IMPEDANCE_VALID = 15;

    private final CallSender caller;

    PowersoftCheckupQuestions(CallSender caller) {
        this.caller = caller;
    }

    /** STANDBY reads with a 0, and switches with anything else. */
    @Override
    public Optional<String> question(byte[] frame) {
        byte[] data = Arrays.copyOfRange(frame, DATA, frame.length - TRAILER);
        return Command.of(frame[1])
                .filter(command -> READS.contains(command) || command == Command.STANDBY && data[0] == 0)
                .map(command -> new Call(command, data).toString());
    }

    @Override
    public Verdict judge(byte[] frame, Object reply) {
        return reply instanceof Answer answer && answer.command().code() == frame[1] && answer.isRefusal()
                ? Verdict.REFUSED
                : Verdict.ANSWERED;
    }

    @Override
    public List<Job<?>> otherQuestions() {
        Job<Answer> relays = exchange -> caller.read(exchange, Call.of(Command.READALLALARMS));
        Job<Answer> firstName = exchange -> caller.read(exchange, Call.of(Command.READPRESETINFO, 0));
        return List.of(relays, firstName);
    }

    @Override
    public List<OpenPoint> openPoints() {
        return List.of(
                new OpenPoint("CRC of the answers drawn with 0", PowersoftCheckupQuestions::crc),
                point("READPRESET's answer code", "READPRESET", asked -> "" + (asked.received()[1] & 0xFF)),
                point("READPRESET's later pages", "READPRESET .+", PowersoftCheckupQuestions::page),
                new OpenPoint(
                        "Preset slots in use, to compare with Armonia's numbers", PowersoftCheckupQuestions::slots),
                point(
                        "READPRESETINFO's layout",
                        "READPRESETINFO .+",
                        asked -> answer(asked).size() == Answer.TEXT_FIELD
                                ? "the name alone"
                                : "the name after the slot"),
                point("READALLALARMS2's count", "READALLALARMS2", PowersoftCheckupQuestions::count),
                point("Alarm bits, by the byte they are in", "READALLALARMS2", PowersoftCheckupQuestions::alarmBits),
                point(
                        "READLOADSTATUS's layout",
                        "READLOADSTATUS 00010000",
                        asked -> answer(asked).u8(0) == 1 ? "starts with a success byte" : "starts with the channel"),
                point("Gains between tenths of a dB, as floats give", "READGM", PowersoftCheckupQuestions::oddGains),
                new OpenPoint("Answers in standby", PowersoftCheckupQuestions::inStandby),
                new OpenPoint("Load readings in standby", PowersoftCheckupQuestions::loadInStandby),
                OpenPoint.needsWrite("Order of the gain blocks, and which gain commands work"),
                OpenPoint.needsWrite("Time to load a preset"),
                OpenPoint.needsWrite("Time to reach standby"));
    }

    private static OpenPoint point(String name, String question, Function<Question, String> reading) {
        return new OpenPoint(
                name,
                transcript -> Transcript.join(transcript.answered(question).map(reading)));
    }

    /** Data whose true CRC is 0 shows nothing. */
    private static Optional<String> crc(Transcript transcript) {
        return Transcript.join(transcript
                .answered(".*")
                .filter(asked -> answer(asked).command().mayOmitCrc()
                        && Frames.crc(answer(asked).data()) != 0)
                .map(asked -> word(asked.received(), asked.received().length - TRAILER) == 0 ? "0" : "the true one"));
    }

    private static String page(Question asked) {
        return answer(asked).u8(1) == Byte.toUnsignedInt(asked.sent()[DATA]) ? count(asked) : "the first page again";
    }

    private static String count(Question asked) {
        return word(asked.received(), COUNT) + " above " + answer(asked).size() + " bytes";
    }

    private static Optional<String> slots(Transcript transcript) {
        List<Question> pages = transcript.answered("READPRESET( .+)?").toList();
        List<Integer> slots = pages.stream()
                .flatMap(
                        asked -> Presets.slots(
                                asked.name().contains(" ") ? Byte.toUnsignedInt(asked.sent()[DATA]) : 0, answer(asked))
                                .stream())
                .toList();
        return pages.isEmpty() ? Optional.empty() : Optional.of(slots.toString());
    }

    private static String alarmBits(Question asked) {
        Answer alarms = answer(asked);
        return Transcript.join(IntStream.range(Integer.BYTES, alarms.size())
                        .filter(at -> alarms.u8(at) != 0)
                        .mapToObj(at -> "word %d, byte %d: %02x"
                                .formatted(at / Integer.BYTES, at % Integer.BYTES + 1, alarms.u8(at))))
                .orElseGet(() -> "none is set");
    }

    private static String oddGains(Question asked) {
        Answer levels = answer(asked);
        return Transcript.join(IntStream.range(0, 2 * Parameters.MOST_CHANNELS)
                        .filter(slot -> slot % Parameters.MOST_CHANNELS < levels.u8(1))
                        .map(slot -> levels.i16(4 + 2 * slot))
                        .filter(hundredths -> hundredths % 10 != 0)
                        .mapToObj(hundredths -> Numbers.format(hundredths / 100.0)))
                .orElseGet(() -> "none");
    }

    private static Optional<String> inStandby(Transcript transcript) {
        return transcript
                .replies("STANDBY .+", Answer.class)
                .filter(state -> state.u8(1) == 1)
                .findFirst()
                .map(standby -> transcript.unanswered().isEmpty()
                        ? "all"
                        : Transcript.join(transcript
                                        .answered(".*")
                                        .map(asked -> asked.name().split(" ")[0]))
                                .orElseThrow());
    }

    private static Optional<String> loadInStandby(Transcript transcript) {
        return inStandby(transcript)
                .flatMap(answers ->
                        transcript.replies("READALARMS .+", Answer.class).findFirst())
                .map(status -> status.u8(IMPEDANCE_VALID) == 0 ? "marked as invalid" : "marked as valid");
    }

    private static Answer answer(Question asked) {
        return asked.replyAs(Answer.class).orElseThrow();
    }

    private static int word(byte[] frame, int offset) {
        return frame[offset] & 0xFF | (frame[offset + 1] & 0xFF) << Byte.SIZE;
    }
}
