/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.web;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.handler.HandlerContext;
import org.openhab.binding.proaudio.internal.settings.Settings;
import org.openhab.binding.proaudio.internal.web.http.Refusal;
import org.openhab.binding.proaudio.internal.zone.Zones;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The tokens that are set, each with its streams. Those end with it, and take no place from the other token's. */
@NonNullByDefault
final class Admissions {
    /** {@code rooms} tells only of zones, and so has no device polled. */
    record Admission(Clearance clearance, RackToken token, RackFeed everything, RackFeed rooms) {}

    private final Logger logger = LoggerFactory.getLogger(Admissions.class);
    private final HandlerContext context;
    private final Zones zones;
    private volatile List<Admission> current = List.of();

    Admissions(HandlerContext context, Zones zones) {
        this.context = context;
        this.zones = zones;
    }

    synchronized void follow(Settings settings) {
        List<Admission> before = current;
        List<Admission> now = new ArrayList<>();
        for (Clearance clearance : List.of(Clearance.ROOMS, Clearance.RACK)) {
            settings.secret(clearance.setting).map(RackToken::new).ifPresent(token -> {
                if (now.stream().anyMatch(other -> other.token().isSameAs(token))) {
                    logger.warn("rackToken is the same as roomToken, so it opens only the rooms");
                } else {
                    now.add(before.stream()
                            .filter(old ->
                                    old.clearance() == clearance && old.token().isSameAs(token))
                            .findFirst()
                            .orElseGet(() -> admission(clearance, token)));
                }
            });
        }
        current = List.copyOf(now);
        before.stream()
                .filter(old -> !now.contains(old))
                .flatMap(old -> Stream.of(old.everything(), old.rooms()))
                .distinct()
                .forEach(RackFeed::close);
    }

    boolean isEmpty() {
        return current.isEmpty();
    }

    Admission of(HttpServletRequest request) throws Refusal {
        Optional<RackToken> offered = RackToken.offeredBy(request);
        return current.stream()
                .filter(admission -> offered.filter(admission.token()::isSameAs).isPresent())
                .findFirst()
                .orElseThrow(() -> new Refusal(HttpServletResponse.SC_FORBIDDEN, "The token is wrong or missing"));
    }

    private Admission admission(Clearance clearance, RackToken token) {
        RoomSampler sampler = new RoomSampler(zones, clearance);
        RackFeed rooms = new RackFeed(new RackSampler(List::of, sampler));
        return new Admission(
                clearance,
                token,
                clearance == Clearance.RACK ? new RackFeed(new RackSampler(context::handlers, sampler)) : rooms,
                rooms);
    }
}
