/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** The entry points that Jazzer looks for. Its argument names a {@link Target}, and the folder for its inputs. */
public final class Fuzzer {
    private static Target target;

    private Fuzzer() {}

    public static void fuzzerInitialize(String[] arguments) throws IOException {
        Path corpus = Path.of(arguments[0]);
        target = Target.all().get(corpus.getFileName().toString());
        if (target == null) {
            throw new IllegalArgumentException(
                    "-Dfuzz.target must be one of " + Target.all().keySet());
        }
        Files.createDirectories(corpus);
        for (byte[] sample : target.samples()) {
            Files.write(corpus.resolve("sample" + Arrays.hashCode(sample)), sample);
        }
    }

    public static void fuzzerTestOneInput(byte[] input) {
        target.run(input);
    }
}
