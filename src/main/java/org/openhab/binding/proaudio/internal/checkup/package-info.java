/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
/**
 * The check-up: asks a unit each kind of question that its driver knows, writes nothing, and reports as text.
 *
 * <p>May use driver and line. Start at {@code Checkup}.
 */
package org.openhab.binding.proaudio.internal.checkup;
