/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.member;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.Value;

/** What the meters of a zone's members say of it. */
@NonNullByDefault
public final class ZoneMeters {
    /** An Ashly amplifier's own meter ends 40 dB below clipping, where music is still heard; its DSP's goes lower. */
    private static final List<String> NAMES = List.of(Role.LEVEL.id(), "signal", "dsp-level");

    private ZoneMeters() {}

    /** Those that tell whether it carries a signal. */
    public static Stream<Parameter<?>> meters(Member member) {
        return NAMES.stream()
                .flatMap(name -> member.device().find(member.group().id() + "#" + name).stream())
                .<Parameter<?>>map(view -> view.parameter())
                .filter(meter -> meter.metering().isPresent());
    }

    public static boolean hasMeter(Member member) {
        return meters(member).findAny().isPresent();
    }

    /** The highest, with each member in dB from its own full scale. One whose full scale is unknown is left out. */
    public static Value level(List<Member> members) {
        return members.stream()
                .flatMap(member -> relativeLevel(member).stream())
                .max(Double::compare)
                .map(Value::of)
                .orElseGet(() -> Value.UNDEFINED);
    }

    /** False unless a member has a meter, and each that has one and is awake is known to be silent. */
    public static boolean showNoSignal(List<Member> members) {
        List<Member> metered = members.stream()
                .filter(member -> hasMeter(member) && !member.state().asleep())
                .toList();
        return !metered.isEmpty() && metered.stream().allMatch(ZoneMeters::isSilent);
    }

    /** A model may lack one of its family's meters. */
    private static boolean isSilent(Member member) {
        List<Parameter<?>> read = meters(member)
                .filter(meter -> member.device().value(meter.id()).isDefined())
                .toList();
        return !read.isEmpty()
                && read.stream()
                        .allMatch(meter -> meter.metering()
                                .orElseThrow()
                                .showsSilence(member.device().value(meter.id())));
    }

    private static Optional<Double> relativeLevel(Member member) {
        String id = member.id(Role.LEVEL);
        return member.device()
                .find(id)
                .flatMap(view -> view.parameter().metering())
                .flatMap(
                        metering -> metering.relativeToFullScale(member.device().value(id)));
    }
}
