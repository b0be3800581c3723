/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
/**
 * The rule actions of every device, and the base of a family's own.
 *
 * <p>May use handler and what that uses. Start at {@code ProAudioActions}.
 */
package org.openhab.binding.proaudio.internal.action;
