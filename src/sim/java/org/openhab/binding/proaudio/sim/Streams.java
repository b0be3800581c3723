/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Joins blocking streams to a {@link StreamDevice}. */
@NonNullByDefault
final class Streams {
    private Streams() {}

    static StreamDevice.Peer peer(OutputStream output, Runnable hangUp) {
        return new StreamDevice.Peer() {
            @Override
            public void send(byte[] frame) {
                try {
                    output.write(frame);
                    output.flush();
                } catch (IOException e) {
                    hangUp.run();
                }
            }

            @Override
            public void close() {
                hangUp.run();
            }
        };
    }

    static void pump(InputStream input, Consumer<byte[]> consumer) throws IOException {
        byte[] buffer = new byte[4096];
        for (int count = input.read(buffer); count >= 0; count = input.read(buffer)) {
            byte[] bytes = Arrays.copyOf(buffer, count);
            Daemons.runReporting(() -> consumer.accept(bytes));
        }
    }
}
