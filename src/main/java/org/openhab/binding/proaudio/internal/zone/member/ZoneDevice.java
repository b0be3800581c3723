/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.member;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.command.DeviceControl;
import org.openhab.binding.proaudio.internal.device.DeviceListener;
import org.openhab.binding.proaudio.internal.device.DeviceStatus;
import org.openhab.binding.proaudio.internal.device.Subscription;
import org.openhab.binding.proaudio.internal.driver.Identity;
import org.openhab.binding.proaudio.internal.model.Alarm;
import org.openhab.binding.proaudio.internal.model.Catalog;
import org.openhab.binding.proaudio.internal.model.Group;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.View;
import org.openhab.binding.proaudio.internal.strip.Strips;

/** A device thing that zones use, across its restarts. For use on the strand of all zones. */
@NonNullByDefault
public final class ZoneDevice {
    /** Hears of a device, on any thread. */
    public interface Listener {
        void changed(ZoneDevice device);

        /** The device may have other strips than before. */
        void identified();
    }

    private final Listener listener;
    private DeviceThing thing;
    private Optional<Subscription> subscription = Optional.empty();
    private Set<String> watched = Set.of();

    /** As last known, so that a whole device keeps its outputs while its thing is stopped. */
    private List<Group> groups = List.of();

    private Optional<Catalog<?>> catalogOfGroups = Optional.empty();
    private Optional<Long> absentSince = Optional.empty();

    public ZoneDevice(DeviceThing thing, Listener listener) {
        this.listener = listener;
        this.thing = thing;
        connect();
    }

    /** The groups that have a gain and a mute which may be written. */
    public static List<Group> stripsOf(DeviceControl<?> device) {
        return device.catalog().parameters().stream()
                .filter(parameter ->
                        parameter.role() == Role.GAIN && parameter.name().equals(Role.GAIN.id()))
                .map(Parameter::group)
                .filter(group -> Stream.of(Role.GAIN, Role.MUTE)
                        .allMatch(role -> device.find(group.id() + "#" + role.id())
                                .filter(device.settings()::mayWrite)
                                .isPresent()))
                .toList();
    }

    public void use(DeviceThing next) {
        boolean isSameRun =
                next.control().equals(thing.control()) && next.strips().equals(thing.strips());
        thing = next;
        if (!isSameRun) {
            subscription.ifPresent(Subscription::close);
            catalogOfGroups = Optional.empty();
            connect();
        }
    }

    /** Has it poll these ids for the zones. */
    public void watch(Set<String> ids) {
        if (!ids.equals(watched)) {
            watched = ids;
            subscription.ifPresent(present -> present.watch(ids));
        }
    }

    public void close() {
        subscription.ifPresent(Subscription::close);
        thing.strips().onStateChange(() -> {});
    }

    public String uid() {
        return thing.uid();
    }

    public String label() {
        return thing.label();
    }

    public Strips strips() {
        return thing.strips();
    }

    public Optional<DeviceControl<?>> control() {
        return thing.control();
    }

    public List<Group> groups() {
        control()
                .filter(device -> !catalogOfGroups.equals(Optional.of(device.catalog())))
                .ifPresent(device -> {
                    catalogOfGroups = Optional.of(device.catalog());
                    List<Group> told = stripsOf(device);
                    // In standby an amplifier may not tell its outputs.
                    groups = told.stream().anyMatch(Group::isOutput)
                                    || groups.stream().noneMatch(Group::isOutput)
                            ? told
                            : groups;
                });
        return groups;
    }

    public boolean isOnline() {
        return isIn(DeviceStatus.State.ONLINE);
    }

    public boolean isIn(DeviceStatus.State state) {
        return control().filter(device -> device.status().state() == state).isPresent();
    }

    /** How long it has been seen absent by those who ask this. */
    public Duration absence(long now) {
        absentSince = isOnline() ? Optional.empty() : absentSince.or(() -> Optional.of(now));
        return Duration.ofNanos(now - absentSince.orElse(now));
    }

    public boolean isAsleep() {
        return value(Parameter.STANDBY).equals(Value.ON);
    }

    public Optional<View> find(String id) {
        return control().flatMap(device -> device.find(id));
    }

    public Value value(String id) {
        return control().flatMap(device -> device.find(id).map(device::value)).orElseGet(() -> Value.UNDEFINED);
    }

    public List<Alarm> alarms() {
        return control().map(DeviceControl::alarms).orElseGet(List::of);
    }

    private void connect() {
        thing.strips().onStateChange(() -> listener.changed(this));
        subscription = control().map(device -> device.subscribe(new Forwarder()));
        subscription.ifPresent(present -> present.watch(watched));
    }

    private final class Forwarder implements DeviceListener {
        private final Map<String, Value> last = new HashMap<>();

        @Override
        public void statusChanged(DeviceStatus status) {
            // A gap makes values unknown, also those that nobody watches and so hears nothing of.
            last.clear();
            listener.changed(ZoneDevice.this);
        }

        @Override
        public void identified(Identity identity) {
            listener.identified();
        }

        /** The strips tell of levels and mutes. */
        @Override
        public void published(View view, Value value) {
            Role role = view.parameter().role();
            boolean isOfMember = view.parameter().everyday() && (role == Role.GAIN || role == Role.MUTE);
            if (!isOfMember && !value.equals(last.put(view.id(), value))) {
                listener.changed(ZoneDevice.this);
            }
        }

        @Override
        public void alarmChanged(Alarm alarm, boolean raised) {
            listener.changed(ZoneDevice.this);
        }

        @Override
        public void optionsChanged(String parameterId) {
            listener.changed(ZoneDevice.this);
        }
    }
}
