/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.controlspace;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** One value of a simulated unit, held as the text that a module command carries, and the texts it accepts. */
@NonNullByDefault
class Setting {
    private final String powerOnValue;
    private final Predicate<String> rule;
    private String value;

    Setting(String powerOnValue, Predicate<String> rule) {
        this.powerOnValue = powerOnValue;
        this.rule = rule;
        this.value = powerOnValue;
    }

    static Setting oneOf(String... texts) {
        return new Setting(texts[0], List.of(texts)::contains);
    }

    static Setting readOnly(String value) {
        return new Setting(value, text -> false);
    }

    static Setting number(double min, double max, double step, double powerOn) {
        return new Setting(print(powerOn), text -> isOnGrid(text, min, max, step));
    }

    /** A fader, in steps of 0.5 dB. */
    static Setting level(double min, double max, double powerOn) {
        return new Setting(print(powerOn), text -> isOnGrid(text, min, max, 0.5)) {
            @Override
            boolean isLevel() {
                return true;
            }
        };
    }

    /** Off at power-on; also takes T. */
    static Setting toggle() {
        return new Setting("F", List.of("O", "F")::contains) {
            @Override
            boolean offer(String text) {
                return super.offer("T".equals(text) ? (isOn() ? "F" : "O") : text);
            }
        };
    }

    static String print(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }

    static boolean isOnGrid(String text, double min, double max, double step) {
        if (!text.matches("[+-]?\\d{1,6}(\\.\\d{1,2})?")) {
            return false;
        }
        BigDecimal number = new BigDecimal(text);
        return number.doubleValue() >= min
                && number.doubleValue() <= max
                && number.remainder(BigDecimal.valueOf(step)).signum() == 0;
    }

    String value() {
        return value;
    }

    boolean isLevel() {
        return false;
    }

    boolean isOn() {
        return "O".equals(value());
    }

    /** Takes the value if it is in range. */
    boolean offer(String text) {
        if (!rule.test(text)) {
            return false;
        }
        value = text;
        return true;
    }

    /** A change from inside the unit, which no range holds back. */
    void force(String text) {
        value = text;
    }

    void powerOn() {
        value = powerOnValue;
    }
}
