/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
/**
 * The one list of the families, each of which has a folder here.
 *
 * <p>May use handler and every family. Start at {@code Families}.
 */
package org.openhab.binding.proaudio.internal.family;
