/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.web;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javax.servlet.http.Cookie;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.handler.HandlerContext;
import org.openhab.binding.proaudio.internal.settings.Settings;
import org.openhab.binding.proaudio.internal.web.http.Refusal;
import org.openhab.binding.proaudio.internal.web.muteall.MuteAll;
import org.openhab.binding.proaudio.internal.web.token.GuessThrottle;
import org.openhab.binding.proaudio.internal.web.token.RackToken;
import org.openhab.binding.proaudio.internal.web.token.Scope;
import org.openhab.binding.proaudio.internal.web.token.SharedLinks;
import org.openhab.binding.proaudio.internal.web.token.TokenSigner;
import org.openhab.binding.proaudio.internal.zone.Zones;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The tokens that are set, each with its streams. Those end with it, and take no place from the other token's. */
@NonNullByDefault
final class TokenRegistry {
    /** {@code rooms} tells only of zones, and so has no device polled. */
    record Admission(AccessLevel accessLevel, RackToken token, RackFeed everything, RackFeed rooms) {}

    /** Whom a request comes from. A shared link has the admission of the room token, and a scope of its own. */
    record Visitor(Admission admission, Scope scope) {
        AccessLevel accessLevel() {
            return admission.accessLevel();
        }

        /** What the page is told that its token opens. */
        String kind() {
            return scope.equals(Scope.ALL) ? accessLevel().name().toLowerCase(Locale.ROOT) : "shared";
        }
    }

    private static final int TOO_MANY_REQUESTS = 429;
    /** Shows that a browser's token has been accepted before, and so is no guess. It opens nothing. */
    private static final String KNOWN_COOKIE = "proaudio-known";

    private static final Duration COOKIE_LIFETIME = Duration.ofDays(365);

    private final Logger logger = LoggerFactory.getLogger(TokenRegistry.class);
    private final HandlerContext context;
    private final Zones zones;
    private final MuteAll muteAll;
    private final TokenSigner signer;
    private final GuessThrottle guesses = new GuessThrottle(System::nanoTime);
    private volatile List<Admission> current = List.of();

    TokenRegistry(HandlerContext context, Zones zones, MuteAll muteAll, TokenSigner signer) {
        this.context = context;
        this.zones = zones;
        this.muteAll = muteAll;
        this.signer = signer;
    }

    synchronized void follow(Settings settings) {
        List<Admission> before = current;
        List<Admission> now = new ArrayList<>();
        for (AccessLevel accessLevel : List.of(AccessLevel.ROOMS, AccessLevel.RACK)) {
            settings.secret(accessLevel.setting).map(RackToken::new).ifPresent(token -> {
                if (now.stream().anyMatch(other -> other.token().isSameAs(token))) {
                    logger.warn("rackToken is the same as roomToken, so it opens only the rooms");
                } else {
                    now.add(before.stream()
                            .filter(old -> old.accessLevel() == accessLevel
                                    && old.token().isSameAs(token))
                            .findFirst()
                            .orElseGet(() -> admission(accessLevel, token)));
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

    /** Empty without a room token. */
    Optional<SharedLinks> sharedLinks() {
        return forRooms().map(admission -> new SharedLinks(signer, admission.token()));
    }

    /** One at a time, so that guesses that come together are all counted. */
    synchronized Visitor of(HttpServletRequest request) throws Refusal {
        Refusal wrong = new Refusal(HttpServletResponse.SC_FORBIDDEN, "The token is wrong or missing");
        String offered = RackToken.offeredBy(request).orElseThrow(() -> wrong);
        String address = request.getRemoteAddr();
        if (guesses.isExhausted(address) && !isKnown(request, new RackToken(offered))) {
            throw new Refusal(TOO_MANY_REQUESTS, "Too many wrong tokens have come from this address");
        }
        return visitorWith(offered).orElseThrow(() -> wrong.delayedBy(guesses.countWrong(address)));
    }

    /** For a request that has been admitted. */
    void markAsKnown(HttpServletRequest request, HttpServletResponse response) {
        RackToken.offeredBy(request)
                .map(token -> signer.sign(new RackToken(token), KNOWN_COOKIE))
                .ifPresent(signature -> response.addHeader(
                        "Set-Cookie",
                        KNOWN_COOKIE + "=" + signature + "; Max-Age=" + COOKIE_LIFETIME.toSeconds()
                                + "; HttpOnly; SameSite=Strict"));
    }

    private boolean isKnown(HttpServletRequest request, RackToken token) {
        Cookie[] cookies = request.getCookies();
        return cookies != null
                && Stream.of(cookies)
                        .filter(cookie -> cookie.getName().equals(KNOWN_COOKIE))
                        .anyMatch(cookie -> signer.verifies(token, KNOWN_COOKIE, cookie.getValue()));
    }

    private Optional<Visitor> visitorWith(String offered) {
        RackToken token = new RackToken(offered);
        return current.stream()
                .filter(admission -> admission.token().isSameAs(token))
                .findFirst()
                .map(admission -> new Visitor(admission, Scope.ALL))
                .or(() -> forRooms()
                        .flatMap(admission -> new SharedLinks(signer, admission.token())
                                .roomsOf(offered)
                                .map(rooms -> new Visitor(admission, new Scope(rooms)))));
    }

    private Optional<Admission> forRooms() {
        return current.stream()
                .filter(admission -> admission.accessLevel() == AccessLevel.ROOMS)
                .findFirst();
    }

    private Admission admission(AccessLevel accessLevel, RackToken token) {
        RoomSampler sampler = new RoomSampler(zones, accessLevel);
        RackFeed rooms = new RackFeed(new RackSampler(List::of, sampler, muteAll));
        return new Admission(
                accessLevel,
                token,
                accessLevel == AccessLevel.RACK
                        ? new RackFeed(new RackSampler(context::handlers, sampler, muteAll))
                        : rooms,
                rooms);
    }
}
