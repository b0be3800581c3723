/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.checkup;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.Protocol;
import org.openhab.binding.proaudio.internal.driver.Transcript;
import org.openhab.binding.proaudio.internal.driver.Transcript.Question;
import org.openhab.binding.proaudio.internal.driver.Transcript.Verdict;
import org.openhab.binding.proaudio.internal.model.Medium;

/** Records a check-up's requests, their verdicts and their frames. One question is open at a time. */
@NonNullByDefault
final class FrameLog {
    /** A flood must not fill the memory, nor the report. */
    private static final int MOST_BYTES_FOR_A_QUESTION = 8192;

    private static final int MOST_DATAGRAMS_FOR_A_QUESTION = 16;

    private final Protocol protocol;
    private final boolean datagrams;
    private final List<Question> questions = new ArrayList<>();
    private final List<Findings.Frame> frames = new ArrayList<>();
    private final List<Findings.Frame> incoming = new ArrayList<>();
    private int current;
    private int count;
    private int bytesKept;
    private boolean silent = true;

    FrameLog(Protocol protocol, Medium medium) {
        this.protocol = protocol;
        datagrams = medium == Medium.UDP;
    }

    /** A question keeps its place when it is asked again. */
    void opened(String name, byte[] frame, Duration time) {
        current = IntStream.range(0, questions.size())
                .filter(index -> questions.get(index).name().equals(name))
                .findFirst()
                .orElse(questions.size());
        if (current == questions.size()) {
            questions.add(new Question(name, Verdict.IGNORED, masked(frame), new byte[0], Optional.empty()));
        }
        count++;
        bytesKept = 0;
        frames.add(new Findings.Frame(current + 1, time, true, masked(frame)));
    }

    void received(byte[] bytes, Duration time) {
        silent = false;
        bytesKept += bytes.length;
        if (bytesKept > MOST_BYTES_FOR_A_QUESTION || incoming.size() == MOST_DATAGRAMS_FOR_A_QUESTION) {
            return;
        }
        byte[] earlier = datagrams || incoming.isEmpty()
                ? new byte[0]
                : incoming.remove(0).bytes();
        byte[] all = Arrays.copyOf(earlier, earlier.length + bytes.length);
        System.arraycopy(bytes, 0, all, earlier.length, bytes.length);
        incoming.add(new Findings.Frame(current + 1, time, false, all));
    }

    /** @param verdict empty if the driver found no reply to the question */
    void closed(byte[] frame, Optional<Verdict> verdict, Optional<Object> reply) {
        byte[] last = incoming.isEmpty()
                ? new byte[0]
                : incoming.get(incoming.size() - 1).bytes();
        Question before = questions.get(current);
        if (verdict.isPresent() || !before.isAnswered() && last.length > 0) {
            questions.set(
                    current,
                    new Question(
                            before.name(), verdict.orElse(Verdict.NOT_UNDERSTOOD), masked(frame), masked(last), reply));
        }
        keepIncoming();
    }

    void lastWasNotUnderstood() {
        Question last = questions.get(current);
        if (last.isAnswered()) {
            questions.set(
                    current,
                    new Question(last.name(), Verdict.NOT_UNDERSTOOD, last.sent(), last.received(), last.reply()));
        }
    }

    /** How many frames were sent. */
    int count() {
        return count;
    }

    boolean isSilent() {
        return silent;
    }

    Transcript transcript() {
        return new Transcript(List.copyOf(questions));
    }

    List<Findings.Frame> frames() {
        keepIncoming();
        return List.copyOf(frames);
    }

    private void keepIncoming() {
        incoming.forEach(
                frame -> frames.add(new Findings.Frame(frame.question(), frame.time(), false, masked(frame.bytes()))));
        incoming.clear();
    }

    private byte[] masked(byte[] bytes) {
        return protocol.masked(bytes.clone());
    }
}
