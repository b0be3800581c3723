/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.io.console.extensions;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.core.io.console.Console;

/** Holds a command's name and formats its usage. */
@NonNullByDefault
public abstract class AbstractConsoleCommandExtension implements ConsoleCommandExtension {
    private final String command;

    protected AbstractConsoleCommandExtension(String command, String description) {
        this.command = command;
    }

    protected String buildCommandUsage(String syntax, String purpose) {
        return command + " " + syntax + " - " + purpose;
    }

    protected void printUsage(Console console) {
        getUsages().forEach(console::printUsage);
    }
}
