/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.protea.protocol;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.CheckupQuestions;
import org.openhab.binding.proaudio.internal.driver.Transcript;
import org.openhab.binding.proaudio.internal.driver.Transcript.Verdict;

/** The only read of a Protea is the data inquiry. Its reply shows how frequencies are stored. */
@NonNullByDefault
final class ProteaCheckupQuestions implements CheckupQuestions {
    private static final String INQUIRY = "inquiry of MIDI channel ";
    private static final String ANY = INQUIRY + "\\d+";
    /** The start of a message that is no inquiry. */
    private static final Pattern FROM_ASHLY = Pattern.compile("f0 00 01 2a (..) (?!00)");

    private static final int MIDI_CHANNELS = 16;
    private static final int HIGH_SHELF_STEPS = 88;

    @Override
    public Optional<String> question(byte[] frame) {
        return IntStream.rangeClosed(1, MIDI_CHANNELS)
                .filter(midiChannel -> Arrays.equals(frame, Frames.inquiry(midiChannel)))
                .mapToObj(midiChannel -> INQUIRY + midiChannel)
                .findFirst();
    }

    /** A unit passes on what is not meant for it. */
    @Override
    public Verdict judge(byte[] frame, Object reply) {
        return reply instanceof Reply.Unowned ? Verdict.IGNORED : Verdict.ANSWERED;
    }

    @Override
    public List<OpenPoint> openPoints() {
        return List.of(
                new OpenPoint("Inquiries that came back unchanged", ProteaCheckupQuestions::echoes),
                new OpenPoint("Family byte of the replies", ProteaCheckupQuestions::family),
                new OpenPoint("Layout of a filter's frequency", ProteaCheckupQuestions::frequencyLayout),
                new OpenPoint("Scale of the high shelf's frequency", ProteaCheckupQuestions::highShelf),
                OpenPoint.needsWrite("Whether writes come back round the loop"),
                OpenPoint.needsWrite("Whether Program Change recalls a preset"),
                OpenPoint.needsWrite("Family byte of a scene recall, and the time to load"),
                OpenPoint.needsWrite("Longest delay"));
    }

    private static Optional<String> echoes(Transcript transcript) {
        List<Reply> replies = transcript
                .asked(ANY)
                .flatMap(asked -> asked.replyAs(Reply.class).stream())
                .toList();
        List<Integer> echoed = replies.stream()
                .filter(Reply.Unowned.class::isInstance)
                .map(Reply::midiChannel)
                .toList();
        if (echoed.isEmpty()) {
            return replies.stream().findAny().map(any -> "none");
        }
        return Optional.of(
                echoed.size() == replies.size()
                        ? "all: no 4.24PS or 2.24PS has these channels"
                        : "those of " + MidiChannels.format(echoed));
    }

    private static Optional<String> family(Transcript transcript) {
        return Transcript.join(transcript
                .asked(ANY)
                .map(asked -> FROM_ASHLY.matcher(HexFormat.ofDelimiter(" ").formatHex(asked.received())))
                .filter(Matcher::find)
                .map(message -> message.group(1) + ("02".equals(message.group(1)) ? "" : ", another model's")));
    }

    /** Frequencies whose second byte is 0 look alike in several layouts. */
    private static Optional<String> frequencyLayout(Transcript transcript) {
        List<Integer> stored = transcript
                .replies(ANY, ChannelData.class)
                .flatMap(data -> IntStream.rangeClosed(1, ChannelData.FILTERS)
                        .mapToObj(filter -> new Slot.Frequency(ChannelData.filterOffset(filter)).read(data)))
                .toList();
        if (stored.stream()
                .anyMatch(step -> !Chart.FILTER_FREQUENCY.decode(step).isDefined())) {
            return Optional.of("not the one that the driver assumes");
        }
        return stored.stream()
                .findAny()
                .map(any -> stored.stream().anyMatch(step -> step % 2 == 1)
                        ? "lowest bit apart, as the driver assumes"
                        : "fits what the driver assumes, but no filter is on an odd step");
    }

    private static Optional<String> highShelf(Transcript transcript) {
        return Transcript.join(transcript
                .replies(ANY, ChannelData.class)
                .map(new Slot.Frequency(ChannelData.HIGH_SHELF)::read)
                .map(stored -> {
                    if (!Chart.HIGH_SHELF_FREQUENCY.decode(stored).isDefined()) {
                        return "neither known one";
                    }
                    return stored < HIGH_SHELF_STEPS ? "its controller's, 0-87" : "the filters', 153-240";
                }));
    }
}
