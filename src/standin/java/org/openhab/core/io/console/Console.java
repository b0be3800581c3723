/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.io.console;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Where a console command writes. */
@NonNullByDefault
public interface Console {
    void print(String text);

    void println(String text);

    void printUsage(String usage);
}
