/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
/**
 * Scans, and the inbox entries that they make.
 *
 * <p>May use the list of families, handler and what that uses. Start at {@code ProAudioDiscoveryService}.
 */
package org.openhab.binding.proaudio.internal.discovery;
