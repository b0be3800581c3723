/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
/**
 * What the page calls devices and strips.
 *
 * <p>May use model. Start at {@code StripLabels}.
 */
package org.openhab.binding.proaudio.internal.web.names;
