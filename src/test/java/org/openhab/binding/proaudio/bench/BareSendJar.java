/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.bench;

import org.openhab.binding.proaudio.bench.baresend.BareSendFactory;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.osgi.framework.Constants;

/** Packs the handler that does nothing but send into a bundle of its own. */
final class BareSendJar {
    private static final String IMPORTS = "org.openhab.core.config.core,org.openhab.core.library.types,"
            + "org.openhab.core.thing,org.openhab.core.thing.binding,org.openhab.core.types,org.osgi.framework";

    private BareSendJar() {}

    static Path write(Path jar) throws IOException, URISyntaxException {
        Manifest manifest = new Manifest();
        Attributes headers = manifest.getMainAttributes();
        headers.put(Attributes.Name.MANIFEST_VERSION, "1.0");
        headers.putValue(Constants.BUNDLE_MANIFESTVERSION, "2");
        headers.putValue(Constants.BUNDLE_SYMBOLICNAME, "org.openhab.binding.baresend");
        headers.putValue(Constants.BUNDLE_ACTIVATOR, BareSendFactory.class.getName());
        headers.putValue(Constants.IMPORT_PACKAGE, IMPORTS);

        String folder = BareSendFactory.class.getPackageName().replace('.', '/') + "/";
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest);
                Stream<Path> classes = Files.list(resource(folder))) {
            for (Path file : classes.toList()) {
                add(out, folder + file.getFileName(), file);
            }
            out.putNextEntry(new JarEntry("OH-INF/"));
            out.putNextEntry(new JarEntry("OH-INF/thing/"));
            add(out, "OH-INF/thing/baresend.xml", resource("bench/baresend.xml"));
        }
        return jar;
    }

    private static void add(JarOutputStream out, String name, Path file) throws IOException {
        out.putNextEntry(new JarEntry(name));
        Files.copy(file, out);
    }

    private static Path resource(String name) throws URISyntaxException {
        return Path.of(BareSendJar.class.getResource("/" + name).toURI());
    }
}
