/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.strip;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.text.Numbers;
import org.openhab.binding.proaudio.internal.strip.model.Hold;
import org.openhab.binding.proaudio.internal.strip.model.Levels;
import org.openhab.binding.proaudio.internal.strip.model.Membership;
import org.openhab.binding.proaudio.internal.strip.model.StoredStrip;
import org.openhab.binding.proaudio.internal.strip.model.ZoneDemands;

/** What a strip should be doing. Levels are in dB. It allows no rise by itself: that takes a {@code Permit}. */
@NonNullByDefault
final class StripRecord {
    /** A fader's level, and how much ducking that includes. */
    record SetByHand(double level, double duck) {}

    /** As it was asked: before holds, rounding and the fader's floor. */
    double level;

    /** Whether the fader has yet to be seen where it should be. */
    boolean levelOwed;

    Optional<Boolean> muted;
    boolean muteOwed;

    /** Whether a zone has switched it off. Unlike a mute, that outlasts a recall, and lets an announcement through. */
    boolean off;

    /** Where ON takes it. */
    Optional<Double> returnLevel;

    /** Whether that was asked for while the strip was silent, and so comes before {@code onGain}. */
    boolean returnLevelChosen;

    /** How much of the ducking {@link #level} includes, since a person has set the fader while it was ducked. */
    double duckIncluded;

    /** After a rise was dropped, the level that was reached. No later permit may complete that rise. */
    double reached = Levels.UNKNOWN;

    /** The lowest level, limit or cap since an announcement began, which it does not stay above. */
    double announcementLimit = Levels.UNKNOWN;

    /** Where a person at the device has put the fader during an announcement. It holds until that ends. */
    Optional<SetByHand> announcedByHand = Optional.empty();

    /** The zones whose announcement power OFF or standby has ended on this strip. */
    private Set<String> overruled = Set.of();

    /** By the zone's UID. Replaced as a whole, by {@link #setZones}. */
    Map<String, Membership> zones = Map.of();

    private ZoneDemands demands = ZoneDemands.NONE;

    StripRecord(StoredStrip stored) {
        level = stored.level();
        levelOwed = stored.levelOwed();
        muted = stored.muted();
        muteOwed = stored.muteOwed();
        off = stored.off();
        returnLevel = stored.returnLevel();
        returnLevelChosen = stored.returnLevelChosen();
        duckIncluded = stored.duckIncluded();
        setZones(stored.zones());
    }

    void setZones(Map<String, Membership> all) {
        zones = all;
        setOverruled(overruled);
    }

    Set<String> overruled() {
        return overruled;
    }

    void setOverruled(Set<String> zoneUids) {
        overruled = zoneUids;
        List<Membership> inForce = new ArrayList<>();
        zones.forEach((uid, zone) -> inForce.add(zoneUids.contains(uid) ? zone.withoutAnnouncement() : zone));
        demands = inForce.isEmpty() ? ZoneDemands.NONE : new ZoneDemands(inForce);
    }

    /** Ends the announcements that are on, for this strip. */
    void overruleAnnouncements() {
        if (isAnnouncing()) {
            setOverruled(zones.keySet().stream().filter(this::hasAnnouncement).collect(Collectors.toSet()));
        }
    }

    /** Whether another zone than that one has it at an announcement's level. */
    boolean playsAnnouncementBeside(String zoneUid) {
        return zones.entrySet().stream()
                .filter(zone -> !zone.getKey().equals(zoneUid) && !overruled.contains(zone.getKey()))
                .flatMap(zone -> zone.getValue().holds().stream())
                .anyMatch(hold -> hold.kind() == Hold.Kind.ANNOUNCING);
    }

    private boolean hasAnnouncement(String zoneUid) {
        return Optional.ofNullable(zones.get(zoneUid))
                .filter(Membership::hasAnnouncement)
                .isPresent();
    }

    /** The level that the fader should be at, with all holds. */
    double goal() {
        if (zones.isEmpty()) {
            return level;
        }
        double heard = level;
        if (has(Hold.Kind.ANNOUNCING)) {
            double announced = announcedByHand
                    .map(set -> set.level() + Math.min(set.duck(), appliedDuck()))
                    .orElseGet(() -> lowest(Hold.Kind.ANNOUNCING));
            heard = Math.min(announced, announcementLimit);
        }
        heard = Math.min(heard, Math.min(lowest(Hold.Kind.SWITCHING_SOURCE), lowest(Hold.Kind.LIMIT)));
        return Numbers.tidy(heard - appliedDuck());
    }

    /** A hold that only caps gives a strip of unknown level a goal, but none that anybody has asked for. */
    boolean hasLevelToRiseTo() {
        return level != Levels.UNKNOWN || has(Hold.Kind.ANNOUNCING);
    }

    boolean shouldBeMuted() {
        return isSilenced() || muted.orElse(false) || off && !has(Hold.Kind.ANNOUNCING);
    }

    boolean isInZone() {
        return !zones.isEmpty();
    }

    boolean isSilenced() {
        return has(Hold.Kind.SILENCE);
    }

    Optional<String> silencedBy() {
        for (Membership zone : zones.values()) {
            if (zone.holds().contains(Hold.SILENCE)) {
                return Optional.of(zone.zoneLabel());
            }
        }
        return Optional.empty();
    }

    boolean isAnnouncing() {
        return has(Hold.Kind.ANNOUNCING) || has(Hold.Kind.SWITCHING_SOURCE);
    }

    boolean has(Hold.Kind kind) {
        return lowest(kind) != Levels.UNKNOWN;
    }

    /** The deepest duck. */
    double requestedDuck() {
        return demands.deepestDuck();
    }

    /** How far the fader stands below {@link #level} for ducking. */
    double appliedDuck() {
        return Math.max(0, requestedDuck() - duckIncluded);
    }

    /** The lowest {@code maxGain} of its zones. */
    double zoneCap(boolean onlyIfSet) {
        return demands.cap(onlyIfSet);
    }

    Optional<Double> zoneFloor() {
        return zones.isEmpty() ? Optional.empty() : Optional.of(demands.floor());
    }

    double lowest(Hold.Kind kind) {
        return demands.lowest(kind);
    }

    /** No level gets into the record above a limit. */
    void setLevel(double decibels) {
        level = Math.min(decibels, lowest(Hold.Kind.LIMIT));
    }

    void lowerReturnLevel(double decibels) {
        returnLevel = Optional.of(Math.min(decibels, returnLevel.orElse(decibels)));
    }

    void switchOff() {
        off = true;
        level = Levels.OFF;
        levelOwed = true;
        duckIncluded = 0;
        overruleAnnouncements();
    }

    /**
     * Outside zones only what is owed is stored, or what a preset that is still loading could undo, and the return
     * level of a fader that is off. A restart ends an announcement, so the level and the mute from before it are owed.
     */
    StoredStrip stored(boolean isAudible, boolean levelOutlastsRecall, boolean muteOutlastsRecall) {
        if (isInZone()) {

            return new StoredStrip(
                    Math.min(level, reached),
                    levelOwed || isAnnouncing(),
                    muted,
                    muteOwed || off && isAnnouncing(),
                    off,
                    returnLevel,
                    returnLevelChosen,
                    duckIncluded,
                    storedZones());
        }
        boolean owesLevel = levelOwed || levelOutlastsRecall;
        boolean owesMute = muteOwed || muteOutlastsRecall;
        return new StoredStrip(
                owesLevel ? level : Levels.UNKNOWN,
                owesLevel,
                owesMute ? Optional.of(true) : Optional.empty(),
                owesMute,
                false,
                isAudible ? Optional.empty() : returnLevel,
                false,
                0,
                Map.of());
    }

    private Map<String, Membership> storedZones() {
        if (!isAnnouncing() && overruled.isEmpty()) {
            return zones;
        }
        Map<String, Membership> memberships = new TreeMap<>();
        zones.forEach((uid, zone) -> memberships.put(uid, zone.withoutAnnouncement()));
        return memberships;
    }
}
