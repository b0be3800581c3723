/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.web;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.osgi.service.component.ComponentContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.slf4j.LoggerFactory;

/** Starts the rack page if openHAB has {@code javax.servlet}, which 5.3 is planned to drop. Devices work without it. */
@Component(
        service = {},
        immediate = true)
@NonNullByDefault
public final class RackServletSwitch {
    @Activate
    public RackServletSwitch(ComponentContext context) {
        if (hasServlets()) {
            // A class literal would load the servlet.
            context.enableComponent(RackServletSwitch.class.getPackageName() + ".RackServlet");
        } else {
            LoggerFactory.getLogger(RackServletSwitch.class)
                    .warn("The rack page is not available, because this openHAB has no javax.servlet. All else works.");
        }
    }

    static boolean hasServlets() {
        try {
            Class.forName("javax.servlet.http.HttpServlet");
            return true;
        } catch (ClassNotFoundException e) {
            return false;
        }
    }
}
