/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.laws;

enum Law {
    NEVER_LOUDER_THAN_ASKED,
    SILENCE_WINS_AND_LASTS,
    NOTHING_RISES_BY_ITSELF,
    ARRIVES_OR_SHOWS
}
