/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
/**
 * The thing type {@code zone} as openHAB sees it: its handler, actions, choices and storage.
 *
 * <p>May use control, stored, action and handler. Start at {@code ZoneHandler}.
 */
package org.openhab.binding.proaudio.internal.zone;
