/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.thing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.proaudio.testing.HandlerFixture;
import org.openhab.binding.proaudio.testing.TestThing;
import org.openhab.core.thing.ThingStatus;
import org.openhab.core.thing.ThingStatusDetail;
import org.openhab.core.thing.ThingStatusInfo;

class StatusMarkupIT extends HandlerFixture {
    private static final String TYPED = "<b>hall</b>&copy";
    private static final String ESCAPED = "&lt;b&gt;hall&lt;/b&gt;&amp;copy";

    @Test
    void whatWasTypedStaysTextInAnErrorAWarningAndABridge() throws IOException {
        assertHasText(add(Map.of("extraChannels", TYPED)).awaitOnline());
        amp.configure(Map.of("host", TYPED));
        awaitConfigurationError();
        assertHasText(amp);
        assertHasText(host.add("proaudio:tcp:rack", null, Map.of("host", TYPED)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Bar & Grill, "A"               | Bar & Grill, "A"
            &lt; &#60; &<                  | &amp;lt; &amp;#60; &&lt;
            http://YOUROPENHAB:YOURPORT/a  | http://&#89;OUROPENHAB:YOURPORT/a
            &#89;OUROPENHAB &amp;          | &amp;#89;OUROPENHAB &amp;amp;
            """)
    void theConsoleAndTheRackPageGetThePlainTextBack(String text, String html) {
        assertEquals(html, StatusMarkup.escape(text));
        assertEquals(
                text, StatusMarkup.plainText(new ThingStatusInfo(ThingStatus.ONLINE, ThingStatusDetail.NONE, html)));
    }

    private static void assertHasText(TestThing thing) {
        assertTrue(
                thing.status().getDescription().contains(ESCAPED),
                thing.status().getDescription());
    }
}
