/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.equalizer;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

/** The figures are those of filter textbooks. */
class FilterTest {
    @Test
    void aBellHasItsGainAtTheCentreAndHalfOfItAtTheEdgesOfItsWidth() {
        assertEquals(1.414, Filter.qOfOctaves(1), 0.001);
        assertEquals(4.318, Filter.qOfOctaves(1.0 / 3), 0.001);
        Filter bell = Filter.bell(1000, -12, 1.414);
        assertResponse(bell, 20, 0, 707.1, -6, 1000, -12, 1414.2, -6, 20_000, 0);
    }

    @Test
    void aShelfHasHalfItsGainAtTheCorner() {
        assertResponse(Filter.lowShelf(200, 10, 2), 2, 10, 200, 5, 20_000, 0);
        assertResponse(Filter.lowShelf(5000, -6, 1).mirroredAt(5000), 20, 0, 5000, -3, 500_000, -6);
    }

    @Test
    void crossoversDifferAtTheCornerAndAnOctaveOn() {
        assertResponse(Filter.butterworthLowPass(1000, 4), 100, 0, 1000, -3.01, 2000, -24.1);
        assertResponse(Filter.linkwitzRileyLowPass(1000, 4), 1000, -6.02, 2000, -24.6);
        assertResponse(Filter.besselLowPass(1000, 2), 1000, -3.01, 2000, -9.82);
        assertResponse(Filter.besselLowPass(1000, 4), 1000, -3.01, 2000, -13.41);
        assertResponse(Filter.besselLowPass(1000, 8), 10, 0, 1000, -3.01, 2000, -13.68);
        assertResponse(Filter.butterworthLowPass(80, 2).mirroredAt(80), 40, -12.3, 80, -3.01, 8000, 0);
        assertResponse(Filter.resonantLowPass(1000, 2), 10, 0, 1000, 6.02);
    }

    @Test
    void aNotchAndABandPassAreThreeDecibelsDownAtTheirEdges() {
        assertResponse(Filter.notch(1000, 1.414), 707.1, -3.01, 1414.2, -3.01, 20_000, 0);
        assertResponse(Filter.bandPass(1000, 1.414), 707.1, -3.01, 1000, 0, 1414.2, -3.01);
    }

    private static void assertResponse(Filter filter, double... hertzAndDecibels) {
        for (int at = 0; at < hertzAndDecibels.length; at += 2) {
            double hertz = hertzAndDecibels[at];
            assertEquals(hertzAndDecibels[at + 1], filter.decibelsAt(hertz), 0.03, hertz + " Hz");
        }
    }
}
