/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.control;

import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Value;

/**
 * A fade under way.
 *
 * @param target in dB, after rounding and {@code maxGain}
 * @param arrival completes when the device has confirmed the target, and fails if the fade ends sooner
 */
@NonNullByDefault
public record Fading(Value target, CompletableFuture<Value> arrival) {}
