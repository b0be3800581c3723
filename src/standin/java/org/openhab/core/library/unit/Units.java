/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.library.unit;

import javax.measure.Quantity;
import javax.measure.Unit;
import javax.measure.quantity.Angle;
import javax.measure.quantity.Dimensionless;
import javax.measure.quantity.ElectricCurrent;
import javax.measure.quantity.ElectricPotential;
import javax.measure.quantity.ElectricResistance;
import javax.measure.quantity.Frequency;
import javax.measure.quantity.Power;
import javax.measure.quantity.Time;
import org.eclipse.jdt.annotation.NonNullByDefault;
import tech.units.indriya.AbstractUnit;
import tech.units.indriya.format.SimpleUnitFormat;
import tech.units.indriya.function.ExpConverter;
import tech.units.indriya.function.MultiplyConverter;

/** Units of measurement, from Indriya. */
@NonNullByDefault
public final class Units {
    public static final Unit<Dimensionless> ONE = AbstractUnit.ONE;
    public static final Unit<Dimensionless> PERCENT = tech.units.indriya.unit.Units.PERCENT;

    /** A ratio of powers, 10 log10, as in openHAB: 6 in the unit one is 7.8 dB. */
    public static final Unit<Dimensionless> DECIBEL =
            labelled(ONE.transform(new ExpConverter(10).concatenate(MultiplyConverter.ofRational(1, 10))), "dB");

    public static final Unit<Angle> DEGREE_ANGLE =
            labelled(tech.units.indriya.unit.Units.RADIAN.multiply(Math.PI / 180), "°");
    public static final Unit<ElectricCurrent> AMPERE = tech.units.indriya.unit.Units.AMPERE;
    public static final Unit<ElectricPotential> VOLT = tech.units.indriya.unit.Units.VOLT;
    public static final Unit<ElectricResistance> OHM = tech.units.indriya.unit.Units.OHM;
    public static final Unit<Frequency> HERTZ = tech.units.indriya.unit.Units.HERTZ;
    public static final Unit<Power> WATT = tech.units.indriya.unit.Units.WATT;
    public static final Unit<Time> SECOND = tech.units.indriya.unit.Units.SECOND;
    public static final Unit<Time> MINUTE = tech.units.indriya.unit.Units.MINUTE;
    public static final Unit<Time> HOUR = tech.units.indriya.unit.Units.HOUR;

    static {
        labelled(SIUnits.CELSIUS, "°C");
    }

    private Units() {}

    private static <Q extends Quantity<Q>> Unit<Q> labelled(Unit<Q> unit, String symbol) {
        SimpleUnitFormat.getInstance().label(unit, symbol);
        return unit;
    }
}
