/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.strip.model;

import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Value;

/**
 * A fade that has begun.
 *
 * @param target in dB, after rounding and all caps
 * @param arrival completes when the target is confirmed, and fails if the fade ends sooner
 */
@NonNullByDefault
public record Fade(Value target, CompletableFuture<Value> arrival) {}
