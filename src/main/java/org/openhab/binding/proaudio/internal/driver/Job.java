/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.driver;

import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Something that a driver does with its device. */
@FunctionalInterface
@NonNullByDefault
public interface Job<T> {
    CompletableFuture<T> run(Exchange exchange);
}
