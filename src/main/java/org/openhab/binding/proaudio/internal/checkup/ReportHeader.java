/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.checkup;

import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * The head of a report: versions, status and settings.
 *
 * @param versions of the binding and what it runs on, by name
 * @param status the thing's, with its text
 * @param settings the thing's; any password has to be {@link #MASK} already
 */
@NonNullByDefault
public record ReportHeader(
        Map<String, String> versions,
        String thingType,
        String bridgeType,
        String status,
        Map<String, Object> settings,
        Map<String, Object> bridgeSettings) {
    public static final String MASK = "********";
}
