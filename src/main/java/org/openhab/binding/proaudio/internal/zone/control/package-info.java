/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
/**
 * What zones do and show: commands to their members' strips, holds, sources and standby. Keeps no copy of a level.
 *
 * <p>May use zone.member, zone.stored, command, strip and what those use. Start at {@code Zone}.
 */
package org.openhab.binding.proaudio.internal.zone.control;
