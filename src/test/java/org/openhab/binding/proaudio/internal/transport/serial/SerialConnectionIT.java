/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.transport.serial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.openhab.binding.proaudio.internal.transport.Recorder.bytes;
import static org.openhab.binding.proaudio.internal.transport.Recorder.eventually;
import static org.openhab.binding.proaudio.internal.transport.Recorder.opening;

import com.fazecast.jSerialComm.SerialPort;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.proaudio.internal.transport.Connection;
import org.openhab.binding.proaudio.internal.transport.Recorder;
import org.openhab.binding.proaudio.internal.transport.TestLoop;
import org.openhab.binding.proaudio.sim.PtyServer;
import org.openhab.binding.proaudio.testing.EchoDevice;
import org.openhab.binding.proaudio.testing.Tool;

class SerialConnectionIT {
    @RegisterExtension
    final TestLoop test = new TestLoop();

    @TempDir
    Path folder;

    @Test
    void carriesEveryByteValueUnchanged() throws IOException {
        Connection connection = connect(echo().path());
        Recorder heard = opening(connection).expect("opened");
        String all = IntStream.range(0, 256).mapToObj(Character::toString).collect(Collectors.joining());
        connection.send(bytes(all));
        heard.expectText(all);
        assertEquals("true", System.getProperty("jSerialComm.library.randomizeNativeName"));
    }

    @Test
    void followsALinkThroughUnplugAndReplugWithoutReplaying() throws IOException {
        PtyServer device = echo();
        Path byId = Files.createSymbolicLink(folder.resolve("usb-FTDI_A50285BI-if00-port0"), Path.of(device.path()));
        Connection connection = connect(byId.toString());
        Recorder heard = opening(connection).expect("opened");
        device.unplug();
        heard.expect("link.serial-unplugged").expect("link.serial-missing");
        connection.send(bytes("stale"));
        PtyServer usurper = echo();
        device.plugIn();
        heard.expect("opened", 2);
        connection.send(bytes("fresh"));
        heard.expectText("fresh");
        assertEquals(0, usurper.wire().arrivalCount());
        assertEquals(List.of(byId.toString()), SerialPorts.linksIn(folder));
    }

    @Test
    void aBusyPortIsNamedAndTakenOnceFree() throws IOException {
        PtyServer device = echo();
        Connection first = connect(device.path());
        Recorder owner = opening(first).expect("opened");
        Recorder heard = opening(connect(device.path())).expect("link.serial-busy");
        first.send(bytes("still mine"));
        owner.expectText("still mine");
        first.close();
        heard.expect("opened");
    }

    @Test
    void aPortLockedByAnotherProgramIsBusy() throws IOException {
        String path = echo().path();
        Process other = new ProcessBuilder(Tool.FLOCK.require(), path, "-c", "echo locked; cat").start();
        test.closing(other.getOutputStream());
        assertEquals("locked", other.inputReader().readLine());
        Recorder heard = opening(connect(path)).expect("link.serial-busy");
        other.getOutputStream().close();
        heard.expect("opened");
    }

    @Test
    void closingLeavesNoThreadAndFreesThePort() throws IOException {
        PtyServer device = echo();
        Connection first = connect(device.path());
        Recorder heard = opening(first).expect("opened");
        first.close();
        eventually(() -> test.liveThreads() == 1);
        assertEquals(List.of("opened"), heard.events);
        assertEquals(List.of("opened"), opening(connect(device.path())).expect("opened").events);
    }

    @Test
    void aPortThatTakesNothingBlocksNoSenderAndNoClose() throws IOException {
        Tool.SOCAT.require();
        CompletableFuture<Void> stuck = new CompletableFuture<>();
        PtyServer device = test.closing(new PtyServer(peer -> bytes -> stuck.join(), 9600));
        try {
            Connection connection = connect(device.path());
            Recorder heard = opening(connection).expect("opened");
            eventually(() -> {
                IntStream.range(0, 50).forEach(count -> connection.send(new byte[1000]));
                return heard.events.contains("link.stalled");
            });
            connection.close();
            eventually(() -> test.liveThreads() == 1);
        } finally {
            stuck.complete(null);
        }
    }

    @Test
    void aMissingPathIsNotLookedForElsewhere() {
        String path = folder.resolve("null").toString();
        Recorder heard = opening(connect(path)).expect("link.serial-missing");
        assertTrue(heard.cause.toString().startsWith("The serial port " + path + " does not exist"));
    }

    @Test
    void aFileIsNotAPort() throws IOException {
        opening(connect(Files.writeString(folder.resolve("file"), "text").toString()))
                .expect("link.serial-not-a-port");
    }

    @Test
    void aForbiddenPortIsNamed() throws IOException {
        Path port = Path.of(echo().path());
        Files.setPosixFilePermissions(port, Set.of());
        assumeFalse(Files.isReadable(port), "no port is forbidden to root");
        opening(connect(port.toString())).expect("link.serial-forbidden");
    }

    @ParameterizedTest
    @CsvSource({
        "13,false,openHAB has no permission to use the serial port P.",
        "16,false,The serial port P is in use",
        "5,true,The serial port P is in use",
        "2,true,The serial port P does not exist",
        "5,false,The serial port P cannot be opened at 38400 baud (system error 5)"
    })
    void systemErrorsBecomeWords(int error, boolean windows, String start) {
        String text = SerialPorts.explain(error, windows, "P", 38_400).toString();
        assertTrue(text.startsWith(start), text);
    }

    @Test
    void aLibraryThatCannotLoadIsReported() {
        Recorder heard = opening(new SerialConnection(test.loop, "COM3", 9600, (port, baudRate) -> {
            throw new UnsatisfiedLinkError("no library for this processor");
        }));
        String text = heard.expect("link.serial-library").cause.toString();
        assertTrue(text.contains(Path.of(System.getProperty("java.io.tmpdir"), "jSerialComm") + " "), text);
    }

    @Test
    void theLibraryDoesNotHoldOnToAReplacedCopyOfTheBinding() throws Exception {
        WeakReference<ClassLoader> copy = copyThatHasListedPorts();
        eventually(() -> {
            System.gc();
            return copy.get() == null;
        });
    }

    private static WeakReference<ClassLoader> copyThatHasListedPorts() throws Exception {
        URL[] code = Stream.of(NativePort.class, SerialPort.class)
                .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
                .toArray(URL[]::new);
        try (URLClassLoader copy = new URLClassLoader(code, ClassLoader.getPlatformClassLoader())) {
            Method list = copy.loadClass(NativePort.class.getName()).getDeclaredMethod("list");
            list.setAccessible(true);
            list.invoke(null);
            return new WeakReference<>(copy);
        }
    }

    private PtyServer echo() throws IOException {
        Tool.SOCAT.require();
        return test.closing(new PtyServer(new EchoDevice(), 9600));
    }

    private Connection connect(String path) {
        return test.using(new SerialConnection(test.loop, path, 9600));
    }
}
