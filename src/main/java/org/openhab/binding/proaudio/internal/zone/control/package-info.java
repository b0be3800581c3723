/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
/**
 * Rooms made of several devices' strips: balance, power, ducking and standby.
 *
 * <p>May use stored, command and what those use, and nothing of openHAB. Start at {@code Zone}.
 */
package org.openhab.binding.proaudio.internal.zone.control;
