/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
/**
 * The addresses, frames and replies of B3 processors.
 *
 * <p>May use model. Start at {@code Frames}.
 */
package org.openhab.binding.proaudio.internal.family.b3.protocol.wire;
