/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.web;

import java.util.stream.Stream;
import javax.servlet.http.HttpServletResponse;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.settings.Settings;
import org.openhab.binding.proaudio.internal.web.http.Refusal;

/** What a token opens. */
@NonNullByDefault
enum AccessLevel {
    /** Zones, and nothing of the devices behind them. */
    ROOMS("roomToken"),
    /** Zones and devices. */
    RACK("rackToken");

    final String setting;

    AccessLevel(String setting) {
        this.setting = setting;
    }

    static boolean isAnySet(Settings settings) {
        return Stream.of(values())
                .anyMatch(accessLevel -> settings.text(accessLevel.setting).isPresent());
    }

    void requireRack() throws Refusal {
        if (this != RACK) {
            throw new Refusal(HttpServletResponse.SC_FORBIDDEN, "This token is for rooms only");
        }
    }
}
