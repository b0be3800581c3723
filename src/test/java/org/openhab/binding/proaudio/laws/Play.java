/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.laws;

import java.util.List;
import java.util.Map;

/** One seed's run of random commands. */
interface Play {
    /** Returns the first breach of each law, with what led to it. */
    Map<Law, String> play();

    List<Command> unanswered();

    int changesJudged();
}
