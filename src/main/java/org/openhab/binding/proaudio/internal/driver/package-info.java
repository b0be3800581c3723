/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
/**
 * All that a family's protocol implements or calls.
 *
 * <p>May use model and settings. Start at {@code Driver}.
 */
package org.openhab.binding.proaudio.internal.driver;
