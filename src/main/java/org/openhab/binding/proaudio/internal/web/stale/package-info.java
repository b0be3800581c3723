/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
/**
 * Keeps a late request from raising or opening anything.
 *
 * <p>May use http, command and model. Start at {@code StaleRequests}.
 */
package org.openhab.binding.proaudio.internal.web.stale;
