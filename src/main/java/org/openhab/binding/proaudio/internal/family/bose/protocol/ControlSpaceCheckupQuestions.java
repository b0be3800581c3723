/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.bose.protocol;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.CheckupQuestions;
import org.openhab.binding.proaudio.internal.driver.Job;
import org.openhab.binding.proaudio.internal.driver.Request;
import org.openhab.binding.proaudio.internal.driver.Transcript;
import org.openhab.binding.proaudio.internal.driver.Transcript.Question;
import org.openhab.binding.proaudio.internal.driver.Transcript.Verdict;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.Address;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.Reply;

/** What a check-up may ask a Bose unit, and what its answers say about the open points. */
@NonNullByDefault
final class ControlSpaceCheckupQuestions implements CheckupQuestions {
    private static final String LABEL = "\"[^\"\\p{Cc}]+\"";
    /** IP and NP change the network settings when a value follows, and NP F resets them. */
    private static final Pattern QUESTION = Pattern.compile(
            "(G[SYCFH]|G(?:[GNVMLR]|RC) [0-9a-f,]+|IP|NP [TMG]|SUB|GA(?: @ " + LABEL + " )?" + LABEL + "[>(),\\d]+)\r");

    private static final String MODULE = "GA.*";
    private static final Pattern MODULE_REPLY = Pattern.compile("GA( *)\"[^\"]*\"[^=]*[\\d)]([ >]*)=[^;\r\n]*(;?)");
    private static final String NO_SUCH_MODULE = "GA\"proaudio check-up\">1";

    private static final OpenPoint STANDBY =
            new OpenPoint("Answers in standby", ControlSpaceCheckupQuestions::inStandby);
    private static final OpenPoint STANDBY_TIME = OpenPoint.needsWrite("Time to reach standby");
    private static final OpenPoint LOG = new OpenPoint(
            "First entry of the alarm log",
            transcript -> transcript
                    .replies("GH", Reply.History.class)
                    .findFirst()
                    .map(log -> log.entries().stream().findFirst().orElse("it is empty")));

    private final List<Job<?>> ownQuestions;
    private final List<OpenPoint> ownPoints;

    private ControlSpaceCheckupQuestions(List<Job<?>> ownQuestions, OpenPoint... ownPoints) {
        this.ownQuestions = ownQuestions;
        this.ownPoints = List.of(ownPoints);
    }

    /** Also asks a CSP the questions that its driver leaves out. */
    static CheckupQuestions ofProcessor(OpenPoint variants) {
        return new ControlSpaceCheckupQuestions(
                List.of(optional(Address.PARAMETER_SET), optional(Address.IP_ADDRESS)),
                variants,
                whether("GS", "GS"),
                whether("Room combining", "GRC .*"),
                OpenPoint.needsWrite("Whether it says Ready after booting"));
    }

    static CheckupQuestions ofPowerMatch(Job<String> history) {
        return new ControlSpaceCheckupQuestions(
                List.of(history),
                STANDBY,
                whether("GC, which only a PowerMatch knows", "GC"),
                new OpenPoint("GR without an alarm", ControlSpaceCheckupQuestions::noAlarm),
                LOG,
                new OpenPoint("Label of the array EQ", ControlSpaceCheckupQuestions::arrayLabel),
                new OpenPoint("Place of the align delay", ControlSpaceCheckupQuestions::alignDelay),
                STANDBY_TIME);
    }

    static CheckupQuestions ofPowerShare(Job<String> history, OpenPoint crossPoints) {
        return new ControlSpaceCheckupQuestions(
                List.of(history),
                STANDBY,
                LOG,
                crossPoints,
                whether("Input mutes by slot", "GM 1,.*"),
                whether("The label In 1", "GA\"In 1\".*"),
                whether("The label Out 1", "GA\"Out 1\".*"),
                STANDBY_TIME);
    }

    @Override
    public Optional<String> question(byte[] frame) {
        String line = new String(frame, StandardCharsets.UTF_8);
        return QUESTION.matcher(line).matches() ? Optional.of(line.strip()) : Optional.empty();
    }

    @Override
    public Verdict judge(byte[] frame, Object reply) {
        return reply instanceof Reply.Nak || reply instanceof Reply.Subscription answer && !answer.accepted()
                ? Verdict.REFUSED
                : Verdict.ANSWERED;
    }

    @Override
    public List<Job<?>> otherQuestions() {
        Job<Reply> unknownLabel = exchange ->
                exchange.ask(Request.of(Requests.frame(NO_SUCH_MODULE), Reply.class, Reply.Nak.class::isInstance)
                        .within(Requests.OPTIONAL_TIMEOUT));
        List<Job<?>> questions = new ArrayList<>(ownQuestions);
        questions.add(unknownLabel);
        return questions;
    }

    @Override
    public List<OpenPoint> openPoints() {
        List<OpenPoint> points = new ArrayList<>(List.of(
                new OpenPoint("Form of a module's value", ControlSpaceCheckupQuestions::moduleForm),
                new OpenPoint("Reply to an unknown label", ControlSpaceCheckupQuestions::unknownLabel),
                new OpenPoint("Subscriptions", transcript -> transcript.whether("SUB", "offered", "not offered")),
                new OpenPoint("Network settings by NP", transcript -> transcript.whether("NP .", "told", "not told")),
                new OpenPoint("How a level reads when it is off", ControlSpaceCheckupQuestions::off)));
        points.addAll(ownPoints);
        points.add(OpenPoint.needsWrite("Form of ACK, and whether one comes"));
        points.add(OpenPoint.needsWrite("Whether a level is dropped while muted"));
        points.add(OpenPoint.needsWrite("How many subscriptions hold, and whether own writes are pushed"));
        return points;
    }

    private static Job<?> optional(Address address) {
        Job<Optional<String>> question = exchange -> Requests.readOptional(exchange, address, 2);
        return question;
    }

    private static OpenPoint whether(String name, String question) {
        return new OpenPoint(name, transcript -> transcript.whether(question, "answered", "not answered"));
    }

    /** From the bytes, since the driver makes one form of several. */
    private static Optional<String> noAlarm(Transcript transcript) {
        return Transcript.join(transcript
                        .answered("GR .*")
                        .filter(asked -> asked.replyAs(Reply.Value.class)
                                .filter(value -> value.text().endsWith("N"))
                                .isPresent())
                        .map(asked -> text(asked).strip().replaceFirst("(?s).*GR *\\d *, *", "")))
                .or(() -> transcript.whether("GR .*", "silence, or each has an alarm", "silence"));
    }

    private static Optional<String> alignDelay(Transcript transcript) {
        return transcript
                .whether("GA\"Delay .\">1>3", "Delay, at 1>3", "neither known one")
                .or(() ->
                        transcript.answered("GA\"SpeakerPEQ .\">0>4").findAny().map(any -> "SpeakerPEQ, at 0>4"));
    }

    private static Optional<String> moduleForm(Transcript transcript) {
        return Transcript.join(transcript
                .answered(MODULE)
                .map(asked -> MODULE_REPLY.matcher(text(asked)))
                .filter(Matcher::find)
                .map(reply -> "GA%s\"label\">n%s=value%s".formatted(reply.group(1), reply.group(2), reply.group(3))));
    }

    private static Optional<String> unknownLabel(Transcript transcript) {
        String question = Pattern.quote(NO_SUCH_MODULE);
        return transcript
                .asked(question)
                .flatMap(asked -> asked.replyAs(Reply.Nak.class).stream())
                .findFirst()
                .map(nak -> "NAK %02d".formatted(nak.code()))
                .or(() -> transcript.whether(question, "a value", "no NAK"));
    }

    private static Optional<String> off(Transcript transcript) {
        return Transcript.join(Stream.concat(
                        transcript
                                .replies("G[GV] .*", Reply.Value.class)
                                .filter(level -> "ff".equalsIgnoreCase(level.text())),
                        transcript
                                .replies(MODULE, Reply.Value.class)
                                .filter(level -> level.text().matches("-60\\.5|-999(\\.0)?")))
                .map(Reply.Value::text));
    }

    private static Optional<String> inStandby(Transcript transcript) {
        return transcript
                .replies("GY", Reply.Value.class)
                .filter(state -> "S".equals(state.text()))
                .findFirst()
                .flatMap(standby -> Transcript.join(
                        transcript.answered(".*").map(asked -> asked.name().split("[ \"]")[0])));
    }

    private static Optional<String> arrayLabel(Transcript transcript) {
        return transcript
                .whether("GA\"Array EQ .*", "Array EQ", "neither known one")
                .or(() ->
                        transcript.answered("GA\"PEQ-5band .\">6>.*").findAny().map(any -> "PEQ-5band, as band 6"));
    }

    private static String text(Question asked) {
        return new String(asked.received(), StandardCharsets.UTF_8);
    }
}
