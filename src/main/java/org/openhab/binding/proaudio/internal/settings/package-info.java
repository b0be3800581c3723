/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
/**
 * Reads settings as people type them, and says what is wrong with a bad one.
 *
 * <p>May use model. Start at {@code Settings}.
 */
package org.openhab.binding.proaudio.internal.settings;
