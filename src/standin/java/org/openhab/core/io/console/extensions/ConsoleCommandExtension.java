/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.io.console.extensions;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.core.io.console.Console;
import org.openhab.core.io.console.ConsoleCommandCompleter;

/** A command of the console, {@code openhab:<command>}. */
@NonNullByDefault
public interface ConsoleCommandExtension {

    List<String> getUsages();

    void execute(String[] arguments, Console console);

    default @Nullable ConsoleCommandCompleter getCompleter() {
        return null;
    }
}
