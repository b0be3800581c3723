/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */

/** The crosspoints of a matrix, and the settings of them that make a source play. Plain data; no I/O. */
package org.openhab.binding.proaudio.internal.model.matrix;
