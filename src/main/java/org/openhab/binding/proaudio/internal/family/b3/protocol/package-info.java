/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
/**
 * The parameters, driver and probe of B3 processors.
 *
 * <p>May use wire, model, settings and driver. Start at {@code B3Driver}.
 */
package org.openhab.binding.proaudio.internal.family.b3.protocol;
