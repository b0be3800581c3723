/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.driver;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The questions of a check-up, in the order in which they were first asked. */
@NonNullByDefault
public record Transcript(List<Question> questions) {
    public enum Verdict {
        ANSWERED,
        IGNORED,
        REFUSED,
        /** Something came back that the driver could not use. */
        NOT_UNDERSTOOD
    }

    /**
     * The last time that a question was asked.
     *
     * @param name from {@link CheckupQuestions#question}
     * @param received the datagram that answered, or else all that came while it was open
     * @param reply what the driver took for the answer
     */
    public record Question(String name, Verdict verdict, byte[] sent, byte[] received, Optional<Object> reply) {
        public boolean isAnswered() {
            return verdict == Verdict.ANSWERED;
        }

        public <R> Optional<R> replyAs(Class<R> type) {
            return reply.filter(type::isInstance).map(type::cast);
        }
    }

    /** Those whose whole name matches the regular expression. */
    public Stream<Question> asked(String name) {
        return questions.stream().filter(question -> question.name().matches(name));
    }

    public Stream<Question> answered(String name) {
        return asked(name).filter(Question::isAnswered);
    }

    public <R> Stream<R> replies(String name, Class<R> type) {
        return answered(name).flatMap(question -> question.replyAs(type).stream());
    }

    /** {@code yes} if one of these was answered. Empty if none was asked, or if the unit answered nothing at all. */
    public Optional<String> whether(String name, String yes, String no) {
        if (asked(name).findAny().isEmpty() || questions.stream().noneMatch(Question::isAnswered)) {
            return Optional.empty();
        }
        return Optional.of(answered(name).findAny().isPresent() ? yes : no);
    }

    /** The names of those that were not answered; empty if all were. */
    public Optional<String> unanswered() {
        return join(
                questions.stream().filter(question -> !question.isAnswered()).map(Question::name));
    }

    /** Joins the distinct texts with semicolons; empty if there are none. */
    public static Optional<String> join(Stream<String> readings) {
        return Optional.of(readings.distinct().collect(Collectors.joining("; ")))
                .filter(text -> !text.isEmpty());
    }
}
