/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.control;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.device.GainRange;
import org.openhab.binding.proaudio.internal.model.Fader;
import org.openhab.binding.proaudio.internal.model.Group;
import org.openhab.binding.proaudio.internal.model.Measure;
import org.openhab.binding.proaudio.internal.model.Numeric;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.Text;
import org.openhab.binding.proaudio.internal.model.Toggle;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.View;
import org.openhab.binding.proaudio.internal.model.text.Texts;
import org.openhab.binding.proaudio.internal.zone.member.Member;

/** The channels of a zone. */
@NonNullByDefault
public enum ZoneChannel {
    POWER,
    VOLUME,
    GAIN,
    MUTE,
    DUCK,
    SOURCE,
    SILENCE,
    LIMIT,
    ANNOUNCE,
    JOINED,
    LEVEL,
    FAULT,
    PROBLEMS;

    private static final Map<String, ZoneChannel> BY_ID =
            Stream.of(values()).collect(Collectors.toMap(ZoneChannel::id, channel -> channel));
    private static final Group ZONE = new Group("zone", "");
    private static final Numeric METER = Numeric.of(-200, 50, 0.1, Measure.DECIBEL);

    private final String id = name().toLowerCase(Locale.ROOT);

    /** Takes the id in any letter case. */
    public static Optional<ZoneChannel> of(String id) {
        return Optional.ofNullable(BY_ID.get(Texts.normalize(id)));
    }

    public String id() {
        return id;
    }

    /** Whether that command must work whatever else is wrong, and wait for nothing. */
    public boolean isMutingCommand(Value value) {
        return (this == MUTE || this == SILENCE) && value.equals(Value.ON) || this == POWER && value.equals(Value.OFF);
    }

    boolean isFader() {
        return this == GAIN || this == VOLUME;
    }

    /** Whether it has a state while a setting is bad. */
    boolean isKnownAlways() {
        return this == SILENCE || this == FAULT || this == PROBLEMS;
    }

    /** The ids of a member's device that the channel follows from. */
    Stream<String> madeOf(Member member) {
        return switch (this) {
            case VOLUME, GAIN -> Stream.of(member.id(Role.GAIN));
            case MUTE -> Stream.of(member.id(Role.MUTE));
            case POWER -> Stream.of(member.id(Role.MUTE), member.id(Role.GAIN), Parameter.STANDBY);
            case LEVEL -> Stream.of(member.id(Role.LEVEL));
            case FAULT, PROBLEMS -> Stream.of(member.id(Role.FAULT), Parameter.ALARMS);
            case DUCK, SOURCE, SILENCE, LIMIT, ANNOUNCE, JOINED -> Stream.empty();
        };
    }

    /** Empty for the source of a zone that has none. */
    Optional<View> view(Fader fader, GainRange range, Optional<Parameter<?>> source) {
        Optional<Parameter<?>> parameter =
                switch (this) {
                    case VOLUME, GAIN -> Optional.of(Parameter.gain(ZONE, this, fader));
                    case MUTE -> Optional.of(Parameter.mute(ZONE, this));
                    case POWER -> Optional.of(Parameter.everyday(ZONE, Role.STANDBY, this, Toggle.SWITCH));
                    case DUCK, SILENCE, ANNOUNCE, JOINED ->
                        Optional.of(Parameter.extra(ZONE, id, id, this, Toggle.SWITCH));
                    case LIMIT ->
                        Optional.of(Parameter.extra(ZONE, id, id, this, Fader.of(range.min(), range.max(), 0.01)));
                    case LEVEL -> Optional.of(Parameter.everyday(ZONE, Role.LEVEL, this, METER));
                    case FAULT -> Optional.of(Parameter.everyday(ZONE, Role.FAULT, this, Toggle.SWITCH));
                    case PROBLEMS -> Optional.of(Parameter.everyday(ZONE, Role.ALARMS, this, Text.ANY));
                    case SOURCE -> source;
                };
        View.Form form = this == VOLUME ? View.Form.VOLUME : this == POWER ? View.Form.POWER : View.Form.PLAIN;
        return parameter.map(present -> new View(id, present, form));
    }
}
