/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
/**
 * What is stored of a zone: its settings, and what it returns to. Plain data.
 *
 * <p>May use model, settings and device. Start at {@code ZoneSettings}.
 */
package org.openhab.binding.proaudio.internal.zone.stored;
