/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
/**
 * What goes into a strip and what comes out of it: requests, holds, its state and its stored form. Plain data.
 *
 * <p>May use model and device. Start at {@code Hold}.
 */
package org.openhab.binding.proaudio.internal.strip.model;
