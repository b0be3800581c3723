/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.bridge;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.line.Line;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.settings.Settings;

/** A TCP session or a serial port: one line for all things. */
@NonNullByDefault
public record SharedLine(Line line, int baudRate) implements LineSource {
    @Override
    public Medium medium() {
        return line.medium();
    }

    @Override
    public Line acquire(Settings thing, int defaultPort) {
        return line;
    }

    @Override
    public void release(Line released) {
        // The line stays open for the other things, and for scans.
    }

    @Override
    public void open() {
        line.open();
    }

    @Override
    public void close() {
        line.close();
    }
}
