/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.soak;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** The binding's threads, and this process's sockets and pseudo-terminals where the system lists them. */
final class Resources {
    private static final Path DESCRIPTORS = Path.of("/proc/self/fd");

    private Resources() {}

    static Set<String> inUse() {
        Set<String> resources = new TreeSet<>();
        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            if (thread.getName().startsWith("OH-binding-proaudio")) {
                resources.add("thread " + thread.getName() + " " + System.identityHashCode(thread));
            }
        }
        for (File descriptor : Objects.requireNonNullElse(DESCRIPTORS.toFile().listFiles(), new File[0])) {
            target(descriptor.toPath())
                    .filter(target -> target.startsWith("socket:") || target.startsWith("/dev/pts/"))
                    .ifPresent(target -> resources.add(target + " " + descriptor.getName()));
        }
        return resources;
    }

    static Set<String> addedSince(Set<String> before) {
        Set<String> added = inUse();
        added.removeAll(before);
        return added;
    }

    private static Optional<String> target(Path descriptor) {
        try {
            return Optional.of(Files.readSymbolicLink(descriptor).toString());
        } catch (IOException closedMeanwhile) {
            return Optional.empty();
        }
    }
}
