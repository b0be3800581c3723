/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
/**
 * The widgets that the jar brings to Main UI.
 *
 * <p>Uses no other package. Start at {@code WidgetProvider}.
 */
package org.openhab.binding.proaudio.internal.widget;
