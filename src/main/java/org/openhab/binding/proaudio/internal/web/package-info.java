/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
/**
 * The rack page and its server.
 *
 * <p>May use the packages within it, handler, zone, equalizer and what those use. Start at {@code RackServlet}.
 */
package org.openhab.binding.proaudio.internal.web;
