/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.driver;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * A family's part in a check-up. The check-up takes a driver of its own through {@link Driver#connect}, these
 * questions and the reads of {@link Driver#plan}, and withholds every frame that {@link #question} does not name.
 */
@NonNullByDefault
public interface Examination {
    /** Lets no frame through. */
    Examination NONE = frame -> Optional.empty();

    enum Verdict {
        ANSWERED,
        IGNORED,
        REFUSED,
        NOT_UNDERSTOOD
    }

    /**
     * Something that the vendor's document leaves open.
     *
     * @param reading says in a few words what this unit does; runs even if the driver could not connect
     */
    record OpenPoint(String name, Job<String> reading) {
        public static OpenPoint needsWrite(String name) {
            return new OpenPoint(name, exchange -> CompletableFuture.completedFuture("only a write would show it"));
        }
    }

    /** A short name for what the frame asks. Empty unless the frame is known to change nothing in the unit. */
    Optional<String> question(byte[] frame);

    /** What a reply, as the driver offers it, makes of the question in that frame. */
    default Verdict judge(byte[] frame, Object reply) {
        return Verdict.ANSWERED;
    }

    default List<OpenPoint> openPoints() {
        return List.of();
    }

    /** The kinds of question that neither connecting nor a parameter asks, such as those of actions. */
    default List<Job<?>> otherQuestions() {
        return List.of();
    }
}
