/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
/**
 * The parts of a strip's command that is under way: its permit, its ramp, its retries and its results.
 *
 * <p>May use command.queue and what that uses. Start at {@code Permit}.
 */
package org.openhab.binding.proaudio.internal.strip.pending;
