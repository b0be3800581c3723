/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.demo;

import java.io.PrintStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.sim.FrontPanel;
import org.openhab.core.io.console.Console;
import org.openhab.core.io.console.extensions.ConsoleCommandExtension;

/** Hands a typed line to the binding's console command, or to a simulator's front panel. */
@NonNullByDefault
record Prompt(ConsoleCommandExtension command, FrontPanel panel, PrintStream out) implements Console {
    static final String WELCOME = """
        Try:  set powersoft output-1#gain -20
              set hall volume 50
              panel powersoft device#fault on
              parameters powersoft output-1
              help, quit
        """;

    private static final String PREFIX = "^(openhab:)?proaudio(\\s+|$)";

    void execute(String line) {
        String text = line.strip().replaceFirst(PREFIX, "");
        String[] words = text.split("\\s+");
        if (words[0].equals("panel")) {
            println(panel.execute(text.substring(words[0].length())));
        } else if (words[0].equals("help")) {
            command.getUsages().forEach(this::printUsage);
            FrontPanel.HELP.lines().forEach(usage -> printUsage("panel " + usage));
            printUsage("quit");
        } else if (!line.isBlank()) {
            command.execute(words, this);
        }
    }

    @Override
    public void print(String text) {
        out.print(text);
    }

    @Override
    public void println(String text) {
        out.println(text);
    }

    @Override
    public void printUsage(String usage) {
        out.println("  " + usage.replaceFirst(PREFIX, ""));
    }
}
