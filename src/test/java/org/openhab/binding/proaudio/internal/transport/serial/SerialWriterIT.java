/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.transport.serial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;
import static org.openhab.binding.proaudio.testing.Eventually.eventually;

import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openhab.binding.proaudio.internal.transport.TestLoop;

class SerialWriterIT {
    @RegisterExtension
    final TestLoop test = new TestLoop();

    @Test
    void lagGrowsUntilAFrameIsWritten() throws InterruptedException {
        Semaphore permits = new Semaphore(0);
        OpenPort line = mock(OpenPort.class);
        when(line.write(any())).thenAnswer(call -> {
            permits.acquire();
            return true;
        });
        SerialWriter writer = new SerialWriter(test.loop, line);
        writer.send(new byte[1]);
        writer.send(new byte[1]);
        eventually(() -> assertTrue(writer.lag().toMillis() >= 50));

        permits.release(2);
        eventually(() -> assertTrue(permits.availablePermits() == 0));
        assertEquals(writer.lag(), writer.lag());
        assertTrue(writer.lag().toMillis() >= 50);
        writer.stop();
    }
}
