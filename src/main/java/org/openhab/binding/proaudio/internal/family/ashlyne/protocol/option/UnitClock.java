/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option;

import java.time.LocalDateTime;
import java.util.Locale;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Text;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.ValueException;

/** Dates as the unit's clock and fault log hold them: year, month, day, hour, minute and second, a byte each. */
@NonNullByDefault
public final class UnitClock {
    private static final int FIRST_YEAR = 2000;
    private static final int LAST_YEAR = 2099;

    public static final Coding TIME = Coding.readOnly(
            Text.ANY,
            6,
            (option, at) -> Value.of(String.format(
                    Locale.ROOT,
                    "%d-%02d-%02dT%02d:%02d:%02d",
                    FIRST_YEAR + option.at(at),
                    option.at(at + 1),
                    option.at(at + 2),
                    option.at(at + 3),
                    option.at(at + 4),
                    option.at(at + 5))));

    private UnitClock() {}

    /** The clock option for this time, with the daylight saving switch of the one just read. */
    public static WireOption set(WireOption clock, LocalDateTime time) {
        if (time.getYear() < FIRST_YEAR || time.getYear() > LAST_YEAR) {
            throw new ValueException(
                    "The clock holds the years " + FIRST_YEAR + " to " + LAST_YEAR + ", not " + time.getYear());
        }
        return clock.cut(1)
                .plus(
                        time.getYear() - FIRST_YEAR,
                        time.getMonthValue(),
                        time.getDayOfMonth(),
                        time.getHour(),
                        time.getMinute(),
                        time.getSecond(),
                        time.getDayOfWeek().getValue());
    }
}
