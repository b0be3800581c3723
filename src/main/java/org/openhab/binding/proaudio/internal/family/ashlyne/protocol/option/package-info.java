/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
/**
 * The options that Ashly NE messages carry, and how values lie in them.
 *
 * <p>May use model and driver. Start at {@code WireOption}.
 */
package org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option;
