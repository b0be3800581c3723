/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.protea.protocol;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** What comes back round the loop after an inquiry. */
@NonNullByDefault
sealed interface Reply permits Reply.Unowned, ChannelData {
    /** 1-16. */
    int midiChannel();

    /** The inquiry itself: the line works, and no unit has this MIDI channel. */
    record Unowned(int midiChannel) implements Reply {}
}
