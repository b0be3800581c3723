/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openhab.core.storage.Storage;
import org.openhab.core.storage.StorageService;

/** What release 1.0.0 offered and stored. These files were made from its jars, and are never regenerated. */
final class Release {
    static final Path PRESENT_JAR = Path.of(System.getProperty("proaudio.jar"));

    private static final Path FOLDER = Path.of("src/test/resources/release-1.0.0");

    private Release() {}

    static List<String> lines(String file) {
        return read(file).lines().filter(line -> !line.startsWith("#")).toList();
    }

    static JsonObject json(String file) {
        return JsonParser.parseString(read(file)).getAsJsonObject();
    }

    /** Fills one of the binding's storages from the file of that name. */
    static void restore(StorageService service, String name) {
        // openHAB stores each value's class beside it. Text keeps that free of the binding's class names.
        Storage<String> storage = service.getStorage(name);
        json(name + ".json")
                .asMap()
                .forEach((uid, entry) ->
                        storage.put(uid, entry.getAsJsonObject().get("value").getAsString()));
    }

    /** Every line of the file must still be offered. More may be. */
    static void assertKept(String file, Stream<String> offered) {
        assertKept(file, UnaryOperator.identity(), offered);
    }

    /** {@code widened} rewrites a line whose present form takes all that the released one took. */
    static void assertKept(String file, UnaryOperator<String> widened, Stream<String> offered) {
        List<String> released = lines(file).stream().map(widened).toList();
        Set<String> present = offered.collect(Collectors.toSet());
        assertNotEquals(List.of(), released);
        assertEquals(
                List.of(),
                released.stream().filter(line -> !present.contains(line)).toList(),
                "Lost from " + file);
    }

    private static String read(String file) {
        try {
            return Files.readString(FOLDER.resolve(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
