/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
/**
 * Mute all on the page, and its Undo.
 *
 * <p>May use http, names, handler and what that uses. Start at {@code MuteAll}.
 */
package org.openhab.binding.proaudio.internal.web.muteall;
