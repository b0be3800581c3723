/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.transport.tcp;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import org.openhab.binding.proaudio.testing.Tool;

/** The real ser2net, serving a pseudo-terminal on loopback. */
public final class Ser2net implements AutoCloseable {
    private final int port;
    private final Process process;

    /** The accepter is such as {@code telnet(rfc2217),tcp}. The port starts at 2400 baud. */
    public Ser2net(String accepter, String device, Path folder) throws IOException {
        String program = Tool.SER2NET.require();
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        Path settings = Files.writeString(folder.resolve("ser2net.yaml"), """
                connection: &device
                  accepter: %s,127.0.0.1,%d
                  connector: serialdev,%s,2400n81,local
                  options:
                    kickolduser: true
                """.formatted(accepter, port, device));
        process = new ProcessBuilder(program, "-n", "-u", "-c", settings.toString())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    public int port() {
        return port;
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
