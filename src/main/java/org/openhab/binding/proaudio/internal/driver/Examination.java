/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.driver;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * A family's part in a check-up. The check-up takes a driver of its own through {@link Driver#connect}, the
 * {@link #otherQuestions} and the reads of {@link Driver#plan}. It withholds every frame that {@link #question} does
 * not name.
 */
@NonNullByDefault
public interface Examination {
    /** Lets no frame through. */
    Examination NONE = frame -> Optional.empty();

    /**
     * Something that the vendor's document leaves open.
     *
     * @param reading says in a few words what this unit does; empty if its answers do not show it
     */
    record OpenPoint(String name, Function<Transcript, Optional<String>> reading) {
        public static OpenPoint needsWrite(String name) {
            return new OpenPoint(name, transcript -> Optional.of("only a write would show it"));
        }
    }

    /** A short name for what the frame asks. Empty unless the frame is known to change nothing in the unit. */
    Optional<String> question(byte[] frame);

    /** What a reply, as the driver offers it, makes of the question in that frame. */
    default Transcript.Verdict judge(byte[] frame, Object reply) {
        return Transcript.Verdict.ANSWERED;
    }

    /** What neither connecting nor a parameter asks: the reads of actions, and whatever settles an open point. */
    default List<Job<?>> otherQuestions() {
        return List.of();
    }

    default List<OpenPoint> openPoints() {
        return List.of();
    }
}
