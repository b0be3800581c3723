/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.laws;

import java.util.List;

/** A fresh installation that is played once, in virtual time. */
interface Episode {
    /** Stops at the first breach of a law, or soon after {@code until} seconds. */
    Trace play(List<EpisodeEvent> steps, double until);
}
