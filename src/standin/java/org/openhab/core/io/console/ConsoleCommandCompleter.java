/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.io.console;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Completes the argument under the cursor. */
@NonNullByDefault
public interface ConsoleCommandCompleter {
    boolean complete(String[] arguments, int cursorArgumentIndex, int cursorPosition, List<String> candidates);
}
