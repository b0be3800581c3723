/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import org.openhab.binding.proaudio.sim.PtyServer;

/** Skips the tests that need a pseudo-terminal where none can be made. */
public final class Socat {
    private Socat() {}

    public static void assumeInstalled() {
        assumeTrue(PtyServer.available(), "socat is not installed, so serial ports are not tested");
    }
}
