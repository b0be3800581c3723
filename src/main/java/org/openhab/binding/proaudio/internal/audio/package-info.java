/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
/**
 * Zones as audio sinks of openHAB, for {@code say} and {@code playSound}.
 *
 * <p>Knows zones only as {@code Room}. Start at {@code RoomSinks}, the one class that loads without the audio API.
 */
package org.openhab.binding.proaudio.internal.audio;
