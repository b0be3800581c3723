/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.laws;

/** The levels that would be right, in dB. */
record Range(double low, double high) {
    /** No volume. It is finite, so that the distance between two strips stays defined. */
    static final double BOTTOM = -1000;

    Range {
        low = Math.max(low, 2 * BOTTOM);
        high = Math.max(high, 2 * BOTTOM);
    }

    static Range of(double level) {
        return new Range(level, level);
    }

    Range union(Range other) {
        return new Range(Math.min(low, other.low), Math.max(high, other.high));
    }

    Range downTo(double level) {
        return new Range(Math.min(low, level), high);
    }

    Range upTo(double level) {
        return new Range(low, Math.max(high, level));
    }

    Range atMost(double level) {
        return new Range(Math.min(low, level), Math.min(high, level));
    }

    Range plus(double decibels) {
        return new Range(low + decibels, high + decibels);
    }

    /** The part of this that lies in the other, or all of the other if there is none. */
    Range within(Range other) {
        return low > other.high || high < other.low
                ? other
                : new Range(Math.max(low, other.low), Math.min(high, other.high));
    }

    @Override
    public String toString() {
        String from = Trace.decibels(low);
        return from.equals(Trace.decibels(high)) ? from : from + " to " + Trace.decibels(high);
    }
}
