/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
/**
 * The frames, memory map, parameters, driver and probe of Powersoft Mezzo amplifiers.
 *
 * <p>May use model, settings and driver. Start at {@code MezzoDriver}; {@code Row} is the memory map.
 */
package org.openhab.binding.proaudio.internal.family.mezzo.protocol;
