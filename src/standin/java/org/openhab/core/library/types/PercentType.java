/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.library.types;

import java.math.BigDecimal;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The state of a dimmer, 0 to 100. */
@NonNullByDefault
public class PercentType extends DecimalType {
    public static final PercentType ZERO = new PercentType(0);
    public static final PercentType HUNDRED = new PercentType(100);
    private static final long serialVersionUID = 1L;

    public PercentType(int value) {
        this(BigDecimal.valueOf(value));
    }

    public PercentType(BigDecimal value) {
        super(value);
        if (value.signum() < 0 || value.compareTo(BigDecimal.valueOf(100)) > 0) {
            throw new IllegalArgumentException(value + " is not between 0 and 100");
        }
    }
}
