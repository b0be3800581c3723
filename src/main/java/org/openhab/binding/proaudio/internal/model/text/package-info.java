/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
/**
 * Text as people type it, and the texts of statuses.
 *
 * <p>May use nothing else. Start at {@code Texts}.
 */
package org.openhab.binding.proaudio.internal.model.text;
