/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.ui.components;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** A page or a widget of Main UI. Read from JSON. */
@NonNullByDefault
public class RootUIComponent {
    private String uid = "";

    public String getUID() {
        return uid;
    }
}
