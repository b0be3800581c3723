/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.model;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * One value of a device, declared once. Channels, conversion, polling, actions and documentation all derive from it.
 *
 * @param <A> how the family addresses it on the wire
 * @param title the label without its group, such as "Limiter Threshold"
 * @param everyday whether it is a channel, and may be written, without {@code extraChannels}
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
        boolean everyday) {
    public static final String STANDBY = Group.DEVICE.idOf(Role.STANDBY.id());
    public static final String PRESET = Group.DEVICE.idOf(Role.PRESET.id());
    public static final String FAULT = Group.DEVICE.idOf(Role.FAULT.id());
    public static final String ALARMS = Group.DEVICE.idOf(Role.ALARMS.id());

    /** A parameter beyond the everyday ones, read and written. A {@link Fader} gets the role of a gain. */
    public static <A> Parameter<A> extra(Group group, String name, String title, A address, Scale scale) {
        Role role = scale instanceof Fader ? Role.GAIN : Role.OTHER;
        return new Parameter<>(
                group, group.idOf(name), title, address, scale, Access.READ_WRITE, role, Polling.WATCHED, false);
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
        return new Parameter<>(group, group.idOf(role.id()), role.title(), address, scale, access, role, polling, true);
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

    /** The id without its group. */
    public String name() {
        return id.substring(group.id().length() + 1);
    }

    public String label() {
        return group.labelOf(title);
    }

    private Parameter<A> with(Access newAccess, Role newRole, Polling newPolling, boolean isEveryday) {
        return new Parameter<>(group, id, title, address, scale, newAccess, newRole, newPolling, isEveryday);
    }
}
