/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.device;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.line.Countdown;
import org.openhab.binding.proaudio.internal.line.Line;
import org.openhab.binding.proaudio.internal.model.text.Message;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Logs a device's warnings. One that changes, such as a list of faders, is logged again once it has settled. */
@NonNullByDefault
final class WarningLog {
    private static final Duration SETTLE = Duration.ofSeconds(2);

    private final Logger logger = LoggerFactory.getLogger(WarningLog.class);
    private final Line line;
    private final Countdown settling;
    private final Map<String, Message> logged = new HashMap<>();
    private final Map<String, Message> unsettled = new TreeMap<>();

    WarningLog(Line line) {
        this.line = line;
        settling = line.countdown();
    }

    void raised(String topic, Message text) {
        if (!text.equals(logged.put(topic, text))) {
            logger.warn("{}: {}", line.peer(), text);
        }
    }

    void changed(String topic, Message text) {
        unsettled.put(topic, text);
        settling.set(SETTLE, this::flush);
    }

    void cleared(String topic) {
        unsettled.remove(topic);
    }

    void flush() {
        settling.cancel();
        unsettled.forEach(this::raised);
        unsettled.clear();
    }
}
