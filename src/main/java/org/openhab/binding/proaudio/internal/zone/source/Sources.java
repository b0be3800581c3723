/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.source;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Option;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.ValueException;
import org.openhab.binding.proaudio.internal.model.text.Message;
import org.openhab.binding.proaudio.internal.zone.member.DeviceThing;
import org.openhab.binding.proaudio.internal.zone.member.Members;
import org.openhab.binding.proaudio.internal.zone.member.ThingNames;
import org.openhab.binding.proaudio.internal.zone.member.ZoneDevice;

/** What a zone can play. For use on the strand of all zones; futures complete on a device's. */
@NonNullByDefault
public interface Sources {
    static Sources of(Members members, ThingNames<DeviceThing> devices) {
        return members.settings.sources().isEmpty()
                ? new SelectorSources(members)
                : new MatrixSources(members, devices);
    }

    /** The device's channel that chooses, if one does and is known. */
    Optional<Selector> selector();

    /** What the zone's channel takes; empty while that is not known. */
    Optional<Parameter<?>> parameter();

    List<Option> options();

    /** What plays, as last read. */
    Value value();

    /** A text for {@link #restore} that brings back what plays now, even if that is none of the options. */
    Optional<String> snapshot();

    /** The text as {@link #select} takes it later. Throws a {@code ValueException} if it names no source. */
    String resolve(String text);

    CompletableFuture<?> select(String text);

    /** Takes a {@link #snapshot}, or what {@link #resolve} gave. */
    default CompletableFuture<?> restore(String snapshot) {
        return select(snapshot);
    }

    /** As {@link #restore}, but it leaves alone what the others switch, and recalls no preset. */
    CompletableFuture<?> restoreBeside(Collection<Sources> others, String snapshot);

    /** A snapshot from before the zone's members changed, with what plays now wherever it tells nothing. */
    default String completed(String snapshot) {
        return snapshot;
    }

    /** Whether a snapshot names what the settings no longer have. */
    default boolean isOutdated(String snapshot) {
        try {
            resolve(snapshot);
            return false;
        } catch (ValueException e) {
            return true;
        }
    }

    /** A snapshot that agrees with those of the others, which all {@link #overlaps overlap} it. */
    String snapshotFrom(Map<Sources, String> snapshots);

    /** Whether both choose what one of the same outputs plays. */
    boolean overlaps(Sources other);

    CompletableFuture<?> read();

    /** Whether every device that takes part is online. */
    boolean isReachable();

    Optional<Message> mistake();

    /** Names the ids that its devices must poll. */
    void watch(BiConsumer<ZoneDevice, String> ids);
}
