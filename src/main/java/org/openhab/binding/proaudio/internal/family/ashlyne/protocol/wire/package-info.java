/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
/**
 * The datagrams of Ashly NE and PE units, and how options are packed into them.
 *
 * <p>May use option, model, settings and driver. Start at {@code Frames}.
 */
package org.openhab.binding.proaudio.internal.family.ashlyne.protocol.wire;
