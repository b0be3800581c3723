/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
/**
 * The drivers and the probe of Bose processors and amplifiers.
 *
 * <p>May use wire, table, model, settings and driver. Start at {@code ControlSpaceDriver}.
 */
package org.openhab.binding.proaudio.internal.family.bose.protocol;
