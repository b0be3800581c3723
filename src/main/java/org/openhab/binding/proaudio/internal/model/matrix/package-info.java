/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
/**
 * The crosspoints of a matrix, and how they make up a zone's sources.
 *
 * <p>May use only the model. Start at {@code Crosspoint}.
 */
package org.openhab.binding.proaudio.internal.model.matrix;
