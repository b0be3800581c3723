/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.control;

import java.time.Duration;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.command.DeviceControl;
import org.openhab.binding.proaudio.internal.command.StripControl;
import org.openhab.binding.proaudio.internal.device.DeviceListener;
import org.openhab.binding.proaudio.internal.device.DeviceStatus;
import org.openhab.binding.proaudio.internal.device.Subscription;
import org.openhab.binding.proaudio.internal.driver.Identity;
import org.openhab.binding.proaudio.internal.model.Alarm;
import org.openhab.binding.proaudio.internal.model.Group;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.View;

/** A device thing that zones use, across its restarts. For use on the {@link House}'s strand. */
@NonNullByDefault
final class Amplifier {
    private static final String OUTPUT = "output-";
    private static final Duration READING_TIME = Duration.ofSeconds(3);

    final String uid;
    final IdleStandby standby;

    private final House house;
    private final Map<String, Strip> strips = new LinkedHashMap<>();
    private Optional<DeviceControl<?>> device = Optional.empty();
    private Optional<Subscription> subscription = Optional.empty();
    private boolean wasAsleep;

    Amplifier(House house, String uid) {
        this.house = house;
        this.uid = uid;
        standby = new IdleStandby(house, this);
    }

    static boolean isOutput(Group group) {
        return group.id().startsWith(OUTPUT);
    }

    Optional<DeviceControl<?>> device() {
        return device;
    }

    boolean runs(StripControl strip) {
        return device.filter(strip::isOf).isPresent();
    }

    boolean isOnline() {
        return isIn(DeviceStatus.State.ONLINE);
    }

    boolean isIn(DeviceStatus.State state) {
        return device.filter(present -> present.status().state() == state).isPresent();
    }

    boolean isAsleep() {
        return value(Parameter.STANDBY).equals(Value.ON);
    }

    Value value(String id) {
        return device.flatMap(present -> present.find(id).map(present::value)).orElseGet(() -> Value.UNDEFINED);
    }

    /** The faults that concern a strip: all but those of other outputs, if it is an output itself. */
    Stream<Alarm> faults(Group strip) {
        Predicate<Alarm> isElsewhere = alarm -> isOutput(strip)
                && alarm.name().matches("Output \\d+:.*")
                && !alarm.name().startsWith(strip.label() + ":");
        return device.stream()
                .flatMap(present -> present.alarms().stream())
                .filter(Alarm::fault)
                .filter(isElsewhere.negate());
    }

    Strip strip(String group) {
        Strip strip = strips.get(group);
        if (strip == null) {
            strip = new Strip(house, this, group);
            strips.put(group, strip);
            strip.update();
        }
        return strip;
    }

    Collection<Strip> strips() {
        return strips.values();
    }

    void use(Optional<DeviceControl<?>> run) {
        if (!run.equals(device)) {
            subscription.ifPresent(Subscription::close);
            device = run;
            subscription = run.map(present -> present.subscribe(new Listener(present)));
            strips.values().forEach(Strip::update);
        }
    }

    /** Keeps to what these zones need of it, and tells whether that is anything. */
    boolean serve(List<Zone> zones) {
        for (Strip strip : List.copyOf(strips.values())) {
            if (zones.stream().noneMatch(zone -> zone.roster.has(strip))) {
                strips.remove(strip.group);
                strip.release();
            }
        }
        Set<String> watched =
                zones.stream().flatMap(zone -> zone.watchedOf(this)).collect(Collectors.toSet());
        if (watched.isEmpty()) {
            standby.cancel();
            use(Optional.empty());
        }
        subscription.ifPresent(present -> present.watch(watched));
        return !watched.isEmpty();
    }

    private void sawStandby(DeviceControl<?> run, boolean asleep) {
        if (wasAsleep && !asleep) {
            strips.values().forEach(Strip::wokeUp);
            // Polling asks only rarely for what went unanswered in standby.
            run.read(
                    strips.values().stream()
                            .filter(Strip::isPresent)
                            .flatMap(
                                    strip -> Stream.of(Role.GAIN, Role.MUTE).map(role -> strip.group + "#" + role.id()))
                            .filter(id -> !value(id).isDefined())
                            .toList(),
                    READING_TIME);
        }
        wasAsleep = asleep;
    }

    /** Brings what a device tells from its strand to that of the zones. */
    private final class Listener implements DeviceListener {
        private final DeviceControl<?> source;

        Listener(DeviceControl<?> source) {
            this.source = source;
        }

        @Override
        public void statusChanged(DeviceStatus status) {
            pass(() -> {
                if (!status.isOnline()) {
                    strips.values().forEach(Strip::wentAway);
                }
                strips.values().forEach(Strip::update);
            });
        }

        @Override
        public void identified(Identity identity) {
            pass(() -> strips.values().forEach(Strip::update));
        }

        @Override
        public void published(View view, Value value) {
            if (view.id().equals(Parameter.STANDBY) && value instanceof Value.Flag asleep) {
                pass(() -> sawStandby(source, asleep.on()));
            }
            pass(() -> Optional.ofNullable(strips.get(view.parameter().group().id()))
                    .filter(strip -> view.parameter()
                            .name()
                            .equals(view.parameter().role().id()))
                    .ifPresent(strip -> strip.saw(view.parameter().role(), value)));
        }

        @Override
        public void alarmChanged(Alarm alarm, boolean raised) {
            pass(() -> {});
        }

        @Override
        public void optionsChanged(String parameterId) {
            pass(() -> {});
        }

        private void pass(Runnable news) {
            house.hear(() -> device.filter(source::equals).ifPresent(current -> news.run()));
        }
    }
}
