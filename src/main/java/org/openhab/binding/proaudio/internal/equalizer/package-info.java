/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
/**
 * Finds the bands of a strip's equalizer in any family's table, and works out its curve.
 *
 * <p>May use model. Start at {@code Equalizer}.
 */
package org.openhab.binding.proaudio.internal.equalizer;
