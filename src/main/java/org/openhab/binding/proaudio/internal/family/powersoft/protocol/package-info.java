/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
/**
 * The frames, parameters, driver and probe of Powersoft amplifiers.
 *
 * <p>May use model, settings and driver. Start at {@code PowersoftDriver}.
 */
package org.openhab.binding.proaudio.internal.family.powersoft.protocol;
