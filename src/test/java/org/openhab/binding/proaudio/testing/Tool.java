/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.testing;

import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.openhab.binding.proaudio.sim.BridgeType;

/** The programs that tests need beyond Java. A test that asks for a missing one is skipped; see {@link SkipSummary}. */
public enum Tool {
    SOCAT("socat", "socat"),
    SER2NET("ser2net", "ser2net"),
    FLOCK("util-linux", "flock"),
    STTY("coreutils", "stty"),
    /** The shell is the same engine without a browser's windows, and needs less work. */
    CHROMIUM("chromium-headless-shell", "chromium-headless-shell", "chromium", "chromium-browser");

    private final String debianPackage;
    private final List<String> programs;

    Tool(String debianPackage, String... programs) {
        this.debianPackage = debianPackage;
        this.programs = List.of(programs);
    }

    /** A simulator's serial port is a pseudo-terminal, which socat makes. */
    public static void requireFor(BridgeType bridge) {
        if (bridge == BridgeType.SERIAL) {
            SOCAT.require();
        }
    }

    /** The program's path. Skips the running test if there is none. */
    public String require() {
        return find().map(Path::toString).orElseGet(() -> abort(skipReason()));
    }

    public boolean installed() {
        return find().isPresent();
    }

    public String skipReason() {
        return programs.get(0) + " is not installed";
    }

    String debianPackage() {
        return debianPackage;
    }

    private Optional<Path> find() {
        // Debian puts ser2net in /usr/sbin, which only root has on the PATH.
        String folders = System.getenv().getOrDefault("PATH", "") + File.pathSeparator + "/usr/sbin";
        return programs.stream()
                .flatMap(program ->
                        Stream.of(folders.split(File.pathSeparator)).map(folder -> new File(folder, program)))
                .filter(file -> file.isFile() && file.canExecute())
                .map(File::toPath)
                .findFirst();
    }
}
