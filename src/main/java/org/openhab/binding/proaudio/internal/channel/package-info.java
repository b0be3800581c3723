/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
/**
 * From parameters to openHAB's channels and states, and from its commands back.
 *
 * <p>May use thing and command. Start at {@code ChannelLayout}.
 */
package org.openhab.binding.proaudio.internal.channel;
