/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
/**
 * How a zone reads and chooses its source: by a device's selector, or by the crosspoints of matrices.
 *
 * <p>Knows a zone's members and settings, and not the zone. Start at {@code Sources}.
 */
package org.openhab.binding.proaudio.internal.zone.source;
