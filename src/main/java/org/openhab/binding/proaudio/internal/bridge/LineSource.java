/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.bridge;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.line.Line;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.settings.Settings;

/** What a running bridge offers its things. */
@NonNullByDefault
public interface LineSource {
    Medium medium();

    /** 0 unless it is a serial port. */
    default int baudRate() {
        return 0;
    }

    /**
     * The line to the thing with these settings, to be given back when the thing stops.
     *
     * @throws SettingException if they do not say where it is
     */
    Line acquire(Settings thing, int defaultPort);

    void release(Line line);

    void open();

    void close();
}
