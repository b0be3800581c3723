/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.bench;

import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.openhab.binding.proaudio.bench.baresend.BareSendFactory;

/** Packs the handler that does nothing but send into a bundle of its own. */
final class BareSendJar {
    private BareSendJar() {}

    static Path write(Path jar) throws IOException, URISyntaxException {
        String classes = BareSendFactory.class.getPackageName().replace('.', '/') + "/";
        Path descriptions = resource("bench/baresend");
        try (InputStream manifest = Files.newInputStream(resource("bench/baresend.mf"));
                JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), new Manifest(manifest))) {
            add(out, "", descriptions);
            add(out, classes, resource(classes));
        }
        return jar;
    }

    private static void add(JarOutputStream out, String prefix, Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            for (Path entry : entries.toList()) {
                String name = prefix + entry.getFileName();
                if (Files.isDirectory(entry)) {
                    out.putNextEntry(new JarEntry(name + "/"));
                    add(out, name + "/", entry);
                } else {
                    out.putNextEntry(new JarEntry(name));
                    Files.copy(entry, out);
                }
            }
        }
    }

    private static Path resource(String name) throws URISyntaxException {
        return Path.of(BareSendJar.class.getResource("/" + name).toURI());
    }
}
