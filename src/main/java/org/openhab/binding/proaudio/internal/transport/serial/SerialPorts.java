/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.transport.serial;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.model.text.Message;
import org.slf4j.LoggerFactory;

/** Finds serial ports by the names that people give them, and says why one cannot be used. */
@NonNullByDefault
public final class SerialPorts {
    static final boolean WINDOWS = File.separatorChar == '\\';

    private static final Path DEVICES = Path.of("/dev");
    private static final Path STABLE_NAMES = DEVICES.resolve("serial/by-id");

    private SerialPorts() {}

    /** The ports of this computer; first the names that stay the same when adapters change places. */
    public static List<String> present() {
        List<String> ports = new ArrayList<>(linksIn(STABLE_NAMES));
        try {
            NativePort.list().stream().sorted().forEach(ports::add);
        } catch (LinkageError e) {
            LoggerFactory.getLogger(SerialPorts.class).debug("Serial ports cannot be listed: {}", e.toString());
        }
        return ports.stream().distinct().toList();
    }

    static List<String> linksIn(Path folder) {
        try (Stream<Path> links = Files.list(folder)) {
            return links.map(Path::toString).sorted().toList();
        } catch (IOException | UncheckedIOException e) {
            // The folder exists only on Linux, and only while an adapter is plugged in.
            return List.of();
        }
    }

    static OpenPort open(String name, int baudRate) throws OpenPort.Unavailable {
        return NativePort.open(name, WINDOWS ? name : locate(name), baudRate);
    }

    /** Turns the system's error number into words. */
    static Message explain(int error, boolean windows, String name, int baudRate) {
        String key = windows ? windowsCause(error) : posixCause(error);
        return key == null ? Message.of("link.serial-failed", name, baudRate, error) : Message.of(key, name);
    }

    /** Names the two folders that the library unpacks itself into. */
    static Message libraryFailure() {
        return Message.of(
                "link.serial-library",
                new File(System.getProperty("java.io.tmpdir", ""), "jSerialComm"),
                new File(System.getProperty("user.home", ""), ".jSerialComm"));
    }

    /** Resolves symbolic links at each attempt. Given a missing path, the library would open its last part in /dev. */
    private static String locate(String name) throws OpenPort.Unavailable {
        try {
            Path device = DEVICES.resolve(name).toRealPath();
            if (!Files.readAttributes(device, BasicFileAttributes.class).isOther()) {
                throw new OpenPort.Unavailable(Message.of("link.serial-not-a-port", name));
            }
            return device.toString();
        } catch (AccessDeniedException e) {
            throw new OpenPort.Unavailable(Message.of("link.serial-forbidden", name));
        } catch (IOException | InvalidPathException e) {
            throw new OpenPort.Unavailable(Message.of("link.serial-missing", name));
        }
    }

    private static @Nullable String posixCause(int errno) {
        return switch (errno) {
            case 2, 6, 19 -> "link.serial-missing"; // ENOENT, ENXIO, ENODEV
            case 1, 13 -> "link.serial-forbidden"; // EPERM, EACCES
            case 11, 16, 35 -> "link.serial-busy"; // EAGAIN, EBUSY, EAGAIN of macOS
            case 25 -> "link.serial-not-a-port"; // ENOTTY
            default -> null;
        };
    }

    private static @Nullable String windowsCause(int error) {
        return switch (error) {
            case 2, 3 -> "link.serial-missing"; // FILE_NOT_FOUND, PATH_NOT_FOUND
            case 5, 32 -> "link.serial-busy"; // ACCESS_DENIED, SHARING_VIOLATION
            default -> null;
        };
    }
}
