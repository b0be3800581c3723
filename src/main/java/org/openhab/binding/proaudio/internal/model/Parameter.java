/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.model;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.text.Numbers;

/**
 * One value of a device, declared once. Channels, conversion, polling, actions and documentation all derive from it.
 *
 * @param <A> how the family addresses it on the wire
 * @param title the label without its group, such as "Limiter Threshold"
 * @param everyday whether it is a channel, and may be written, without {@code extraChannels}
 * @param metering present if it shows the signal of its group's strip
 */
@NonNullByDefault
public record Parameter<A>(
        Group group,
        String id,
        String title,
        A address,
        Scale scale,
        Access access,
        Role role,
        Polling polling,
        boolean everyday,
        Optional<Metering> metering) {
    public static final String STANDBY = Group.DEVICE.idOf(Role.STANDBY.id());
    public static final String PRESET = Group.DEVICE.idOf(Role.PRESET.id());
    public static final String FAULT = Group.DEVICE.idOf(Role.FAULT.id());
    public static final String ALARMS = Group.DEVICE.idOf(Role.ALARMS.id());

    /** A parameter beyond the everyday ones, read and written. A {@link Fader} gets the role of a gain. */
    public static <A> Parameter<A> extra(Group group, String name, String title, A address, Scale scale) {
        Role role = scale instanceof Fader ? Role.GAIN : Role.OTHER;
        return new Parameter<>(
                group,
                group.idOf(name),
                title,
                address,
                scale,
                Access.READ_WRITE,
                role,
                Polling.WATCHED,
                false,
                Optional.empty());
    }

    /** An everyday parameter, with the id, title, access and polling that its role has in every family. */
    public static <A> Parameter<A> everyday(Group group, Role role, A address, Scale scale) {
        Access access =
                switch (role) {
                    case LEVEL, CLIP, TEMPERATURE, FAULT, ALARMS -> Access.READ_ONLY;
                    default -> Access.READ_WRITE;
                };
        Polling polling =
                switch (role) {
                    case LEVEL, CLIP -> Polling.METER;
                    case NAME -> Polling.SELDOM;
                    case ALARMS -> Polling.ALWAYS;
                    default -> Polling.WATCHED;
                };
        return new Parameter<>(
                group,
                group.idOf(role.id()),
                role.title(),
                address,
                scale,
                access,
                role,
                polling,
                true,
                Optional.empty());
    }

    public static <A> Parameter<A> gain(Group group, A address, Fader fader) {
        return everyday(group, Role.GAIN, address, fader);
    }

    public static <A> Parameter<A> mute(Group group, A address) {
        return everyday(group, Role.MUTE, address, Toggle.SWITCH);
    }

    /** {@code device#fault} and {@code device#alarms}, whose values follow from the reported {@link Alarm}s. */
    public static <A> List<Parameter<A>> alarms(A address) {
        return List.of(
                everyday(Group.DEVICE, Role.FAULT, address, Toggle.SWITCH),
                everyday(Group.DEVICE, Role.ALARMS, address, Text.ANY));
    }

    public Parameter<A> readOnly() {
        return with(Access.READ_ONLY, role, polling, everyday);
    }

    public Parameter<A> writeOnly() {
        return with(Access.WRITE_ONLY, role, polling, everyday);
    }

    public Parameter<A> meter() {
        return with(Access.READ_ONLY, role, Polling.METER, everyday);
    }

    /** For a level meter or a signal detector that tells whether its strip carries sound. */
    public Parameter<A> metering(Metering meaning) {
        return new Parameter<>(group, id, title, address, scale, access, role, polling, everyday, Optional.of(meaning));
    }

    public Parameter<A> polled(Polling when) {
        return with(access, role, when, everyday);
    }

    /** For a mute or a source with an id of its own, such as a crosspoint's. */
    public Parameter<A> as(Role newRole) {
        return with(access, newRole, polling, everyday);
    }

    public Parameter<A> everyday(boolean isEveryday) {
        return with(access, role, polling, isEveryday);
    }

    /** Whether it picks a preset or a source by number. */
    public boolean isSelector() {
        return scale instanceof Numeric && (role == Role.PRESET || role == Role.SOURCE);
    }

    /** {@code matrix#in-2-out-3-gain} for {@code matrix#in-2-out-3-mute}. Any other id comes back as it is. */
    public static String faderIdOf(String muteId) {
        return withEnding(muteId, Role.MUTE, Role.GAIN);
    }

    /** The id that a fader's own mute has, if the device has one. The reverse of {@link #faderIdOf}. */
    public static String muteIdOf(String faderId) {
        return withEnding(faderId, Role.GAIN, Role.MUTE);
    }

    /** Whether opening that mute lets this level or preset be heard. Of a matrix's crosspoints, each stands alone. */
    public boolean isHeardThrough(String muteId) {
        boolean sameGroup = muteId.startsWith(group.idOf(""));
        if (role == Role.PRESET) {
            // Only an output's own preset is known to leave the other strips alone.
            return sameGroup || !group.isOutput();
        }
        return sameGroup && (place(id).contains(place(muteId)) || place(muteId).contains(place(id)));
    }

    /** The id without its group. */
    public String name() {
        return id.substring(group.id().length() + 1);
    }

    public String label() {
        return group.labelOf(title);
    }

    private static String withEnding(String id, Role from, Role to) {
        return id.endsWith(from.id()) ? id.substring(0, id.length() - from.id().length()) + to.id() : id;
    }

    /** "-in-2-out-3-" for {@code matrix#in-2-out-3-gain}, and "-" for a group's own gain or mute. */
    private static String place(String id) {
        String name = "-" + id.substring(id.indexOf('#') + 1);
        return name.substring(0, name.lastIndexOf('-') + 1);
    }

    private Parameter<A> with(Access newAccess, Role newRole, Polling newPolling, boolean isEveryday) {
        return new Parameter<>(group, id, title, address, scale, newAccess, newRole, newPolling, isEveryday, metering);
    }

    /**
     * What the readings of a strip's signal meter mean, in the meter's own unit.
     *
     * @param fullScale the reading at which the strip clips; empty where the device does not tell
     * @param silence the highest reading that is no signal
     */
    public record Metering(Optional<Double> fullScale, double silence) {
        /** For a switch that is ON while the device detects a signal. */
        public static final Metering PRESENCE = withoutFullScale(0);

        /** A meter that reaches this far below full scale shows the noise of an idle input, and never its floor. */
        private static final double NOISE_DECIBELS = 72;

        /** @param floor the meter's lowest reading */
        public static Metering of(double floor, double fullScale) {
            return new Metering(Optional.of(fullScale), Math.max(floor, fullScale - NOISE_DECIBELS));
        }

        public static Metering withoutFullScale(double floor) {
            return new Metering(Optional.empty(), floor);
        }

        /** In dB, 0 at full scale and negative below it. Empty if the reading or the full scale is unknown. */
        public Optional<Double> relativeToFullScale(Value reading) {
            return reading instanceof Value.Amount amount
                    ? fullScale.map(top -> Numbers.tidy(amount.number() - top))
                    : Optional.empty();
        }

        /** False for an unknown reading, which is no proof of silence. */
        public boolean showsSilence(Value reading) {
            return reading.equals(Value.OFF) || reading instanceof Value.Amount amount && amount.number() <= silence;
        }
    }
}
