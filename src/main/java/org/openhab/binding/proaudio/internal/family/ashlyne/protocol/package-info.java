/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
/**
 * The parameters, driver and probe of Ashly NE and PE units.
 *
 * <p>May use wire, option, model, settings and driver. Start at {@code AshlyNeDriver}.
 */
package org.openhab.binding.proaudio.internal.family.ashlyne.protocol;
