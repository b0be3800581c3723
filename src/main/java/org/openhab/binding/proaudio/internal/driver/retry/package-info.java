/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
/**
 * When to try again, and when to give up on a read or a write that a device ignores.
 *
 * <p>May use driver and model. Start at {@code Retry}.
 */
package org.openhab.binding.proaudio.internal.driver.retry;
