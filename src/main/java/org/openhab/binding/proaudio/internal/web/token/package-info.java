/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
/**
 * The tokens and shared links that open the page.
 *
 * <p>May use zone. Start at {@code RackToken}.
 */
package org.openhab.binding.proaudio.internal.web.token;
