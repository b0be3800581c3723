/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.equalizer;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** The response of one band, as its textbook analogue prototype has it. */
@FunctionalInterface
@NonNullByDefault
interface Filter {
    Filter FLAT = hertz -> 0;

    double decibelsAt(double hertz);

    static Filter bell(double centre, double gain, double q) {
        double amplitude = Math.pow(10, gain / 40);
        return hertz -> resonance(hertz / centre, q / amplitude) - resonance(hertz / centre, q * amplitude);
    }

    static Filter notch(double centre, double q) {
        return hertz -> resonance(hertz / centre, Double.POSITIVE_INFINITY) - resonance(hertz / centre, q);
    }

    static Filter bandPass(double centre, double q) {
        return hertz -> 20 * Math.log10(hertz / centre / q) - resonance(hertz / centre, q);
    }

    /** Has half its gain at the corner. */
    static Filter lowShelf(double corner, double gain, int order) {
        double factor = Math.pow(10, gain / 20);
        return hertz -> {
            double power = Math.pow(hertz / corner, 2 * order);
            return 10 * Math.log10((power + factor) / (power + 1 / factor));
        };
    }

    static Filter resonantLowPass(double corner, double q) {
        return hertz -> -resonance(hertz / corner, q);
    }

    static Filter butterworthLowPass(double corner, int order) {
        return hertz -> -10 * Math.log10(1 + Math.pow(hertz / corner, 2 * order));
    }

    static Filter linkwitzRileyLowPass(double corner, int order) {
        Filter half = butterworthLowPass(corner, order / 2);
        return hertz -> 2 * half.decibelsAt(hertz);
    }

    /** Is 3 dB down at the corner. */
    static Filter besselLowPass(double corner, int order) {
        double halfPower = 1;
        // Each turn brings the estimate closer, since the loss grows with about the square of the frequency.
        for (int turn = 0; turn < 20; turn++) {
            halfPower *= Math.sqrt(10 * Math.log10(2) / besselLoss(halfPower, order));
        }
        double scale = halfPower / corner;
        return hertz -> -besselLoss(hertz * scale, order);
    }

    /** Makes a high-pass of a low-pass, and a high shelf of a low one. */
    default Filter mirroredAt(double corner) {
        return hertz -> decibelsAt(corner * corner / hertz);
    }

    static double qOfOctaves(double octaves) {
        double ratio = Math.pow(2, octaves);
        return Math.sqrt(ratio) / (ratio - 1);
    }

    /** The size of s^2 + s/q + 1 in dB. */
    private static double resonance(double frequency, double q) {
        return 20 * Math.log10(Math.hypot(1 - frequency * frequency, frequency / q));
    }

    /** The size of the reverse Bessel polynomial in dB, from 0 at direct current. */
    private static double besselLoss(double frequency, int order) {
        double[] realAndImaginary = new double[2];
        double term = 1;
        for (int power = 0; power <= order; power++) {
            realAndImaginary[power % 2] += power % 4 < 2 ? term : -term;
            term *= frequency * 2 * (order - power) / ((2.0 * order - power) * (power + 1));
        }
        return 20 * Math.log10(Math.hypot(realAndImaginary[0], realAndImaginary[1]));
    }
}
