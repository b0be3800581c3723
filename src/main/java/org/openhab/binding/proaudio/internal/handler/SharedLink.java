/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.handler;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.control.Line;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.model.Settings;

/** A TCP session or a serial port: one line for all things. */
@NonNullByDefault
public record SharedLink(Line line, int baudRate) implements Link {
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
