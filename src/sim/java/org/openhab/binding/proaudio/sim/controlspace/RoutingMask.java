/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.controlspace;

import java.util.HexFormat;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The cross-points of one standard mixer input, seen as eight hexadecimal digits with output 1 in the top bit. */
@NonNullByDefault
final class RoutingMask extends Setting {
    private final List<Setting> crossPoints;

    RoutingMask(List<Setting> crossPoints) {
        super("00000000", text -> text.matches("\\p{XDigit}{8}"));
        this.crossPoints = crossPoints;
    }

    @Override
    String value() {
        int mask = 0;
        for (int i = 0; i < crossPoints.size(); i++) {
            mask |= crossPoints.get(i).isOn() ? Integer.MIN_VALUE >>> i : 0;
        }
        return HexFormat.of().withUpperCase().toHexDigits(mask);
    }

    @Override
    boolean offer(String text) {
        if (!super.offer(text)) {
            return false;
        }
        force(text);
        return true;
    }

    @Override
    void force(String text) {
        int mask = HexFormat.fromHexDigits(text);
        for (int i = 0; i < crossPoints.size(); i++) {
            crossPoints.get(i).force(mask << i < 0 ? "O" : "F");
        }
    }
}
