/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
/**
 * The lines of the ControlSpace protocol: addresses, values and replies.
 *
 * <p>May use model. Start at {@code Address}.
 */
package org.openhab.binding.proaudio.internal.family.bose.protocol.wire;
