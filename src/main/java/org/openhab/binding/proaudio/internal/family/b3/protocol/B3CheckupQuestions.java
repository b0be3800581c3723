/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.b3.protocol;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.CheckupQuestions;
import org.openhab.binding.proaudio.internal.driver.Transcript;
import org.openhab.binding.proaudio.internal.driver.Transcript.Question;
import org.openhab.binding.proaudio.internal.family.b3.protocol.wire.Frames;
import org.openhab.binding.proaudio.internal.family.b3.protocol.wire.Modules;
import org.openhab.binding.proaudio.internal.family.b3.protocol.wire.Reply;
import org.openhab.binding.proaudio.internal.family.b3.protocol.wire.ReplyParser;
import org.openhab.binding.proaudio.internal.family.b3.protocol.wire.Section;
import org.openhab.binding.proaudio.internal.model.text.Texts;

/**
 * What a check-up may ask a B3 processor. It tries no form of a frame beyond those that the driver tries, since a wrong
 * length could make a serial unit misread the command that follows.
 */
@NonNullByDefault
final class B3CheckupQuestions implements CheckupQuestions {
    private static final String V1 = "V1 read .*";
    private static final String V2 = "V2 read .*";
    private static final String INFO = "channel counts";
    private static final String PRINTED = ", length as printed";
    private static final String MANUAL = ", length as in the manuals";
    private static final int HEADER = 8;

    /** A GPIO read is not allowed: it names the pins as inputs, which may turn an output into one. */
    @Override
    public Optional<String> question(byte[] frame) {
        if (Arrays.equals(frame, Frames.info(Frames.Form.PRINTED))) {
            return Optional.of(INFO + PRINTED);
        }
        if (Arrays.equals(frame, Frames.info(Frames.Form.MANUAL))) {
            return Optional.of(INFO + MANUAL);
        }
        if (frame[1] != Frames.READ) {
            return Optional.empty();
        }
        Reply meaning = ReplyParser.meaningOf(frame).orElse(null);
        if (meaning instanceof Reply.Words words) {
            return Optional.of("V1 read of module %d, parameter %d, index %d"
                    .formatted(words.module(), words.parameter(), words.first()));
        }
        if (meaning instanceof Reply.Block block) {
            return Optional.of("V2 read of %s %d-%d, parameter %d%s"
                    .formatted(
                            Texts.normalize(block.section().name()),
                            block.firstChannel() + 1,
                            block.firstChannel() + block.values().size(),
                            block.parameter(),
                            frame[2] == frame.length - HEADER ? PRINTED : MANUAL));
        }
        return Optional.empty();
    }

    @Override
    public List<OpenPoint> openPoints() {
        return List.of(
                new OpenPoint("V1 reads", transcript -> transcript.whether(V1, "answered", "ignored")),
                new OpenPoint("V2 reads", transcript -> form(transcript, V2)),
                new OpenPoint("Request for the channel counts", transcript -> form(transcript, INFO + ".*")),
                new OpenPoint(
                        "Replies marked with e0 or e1",
                        transcript -> Transcript.join(transcript.answered(".*").flatMap(B3CheckupQuestions::marked))),
                new OpenPoint(
                        "Whether the line returns what is sent",
                        transcript -> Transcript.join(transcript
                                .asked(INFO + ".*")
                                .filter(asked -> asked.received().length > 0)
                                .map(asked -> Arrays.equals(asked.sent(), asked.received()) ? "yes" : "no"))),
                new OpenPoint("Dante channels as further inputs", B3CheckupQuestions::dante),
                OpenPoint.needsWrite("Form of the reply switch, and whether it survives a restart"),
                new OpenPoint(
                        "Form of GPIO frames",
                        transcript -> Optional.of("not asked; a read may turn an output around")),
                OpenPoint.needsWrite("Whether V1 writes and negative steps are obeyed"),
                OpenPoint.needsWrite("Whether writes are echoed, and the time to load a scene"));
    }

    private static Optional<String> form(Transcript transcript, String question) {
        return Transcript.join(transcript
                        .answered(question)
                        .map(asked -> "answered" + (asked.name().endsWith(PRINTED) ? PRINTED : MANUAL)))
                .or(() -> transcript.whether(question, "answered", "ignored"));
    }

    private static Optional<String> dante(Transcript transcript) {
        return transcript
                .replies(INFO + ".*", Reply.Info.class)
                .filter(info -> info.danteInputs() > 0)
                .findFirst()
                .map(info ->
                        transcript.replies(".*", Reply.class).anyMatch(reply -> tellsInput(reply, info.analogInputs()))
                                ? "answered"
                                : "not answered");
    }

    private static boolean tellsInput(Reply reply, int channel) {
        return reply instanceof Reply.Words words && words.module() == Modules.INPUT && words.first() >= channel
                || reply instanceof Reply.Block block
                        && block.section() == Section.INPUT
                        && block.firstChannel() + block.values().size() > channel;
    }

    /** On a stream, noise may precede the reply. */
    private static Stream<String> marked(Question asked) {
        return new ReplyParser().feed(asked.received()).stream().map(received -> received.marked() ? "yes" : "no");
    }
}
