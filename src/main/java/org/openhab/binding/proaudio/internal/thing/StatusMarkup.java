/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.thing;

import java.util.Objects;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.core.thing.ThingStatusInfo;

/** Main UI shows a status text as HTML, and a text may hold whatever a user typed or a device said. */
@NonNullByDefault
public final class StatusMarkup {
    /** Main UI builds a link around this word, from the unescaped text that follows it. */
    private static final String LINK_WORD = "YOUROPENHAB";

    private static final String ESCAPED_LINK_WORD = "&#89;OUROPENHAB";

    private StatusMarkup() {}

    /** Changes no more than it must, since openHAB's log shows the result as it is. */
    static String escape(String text) {
        return text.replaceAll("&(?=[\\p{Alnum}#])", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace(LINK_WORD, ESCAPED_LINK_WORD);
    }

    /** A status text for the console and the rack page; empty if there is none. */
    public static String plainText(ThingStatusInfo status) {
        return Objects.requireNonNullElse(status.getDescription(), "")
                .replace(ESCAPED_LINK_WORD, LINK_WORD)
                .replace("&gt;", ">")
                .replace("&lt;", "<")
                .replace("&amp;", "&");
    }
}
