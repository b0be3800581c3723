/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.control;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.zone.member.Member;

/** What the meters of a zone's members say of it. */
@NonNullByDefault
final class ZoneMeters {
    private static final double NO_SIGNAL = -60;

    private ZoneMeters() {}

    static boolean hasMeter(Member member) {
        return member.device().find(member.id(Role.LEVEL)).isPresent();
    }

    /** The highest. */
    static Value level(List<Member> members) {
        return readings(members)
                .max(Comparator.comparingDouble(Value::asDouble))
                .orElseGet(() -> Value.UNDEFINED);
    }

    /** False unless a meter has been read, and none shows a signal. */
    static boolean showNoSignal(List<Member> members) {
        return level(members) instanceof Value.Amount level && level.number() <= NO_SIGNAL;
    }

    private static Stream<Value> readings(List<Member> members) {
        return members.stream()
                .map(member -> member.device().value(member.id(Role.LEVEL)))
                .filter(Value::isDefined);
    }
}
