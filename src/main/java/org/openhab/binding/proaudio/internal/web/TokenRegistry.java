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

/**
 * The tokens that are set, each with its streams. Those are closed when the token changes, and each token has its own
 * limit of them.
 */
@NonNullByDefault
final class TokenRegistry {
    /** {@code rooms} tells only of zones, and so has no device polled. */
    record ActiveToken(AccessLevel accessLevel, RackToken token, RackFeed everything, RackFeed rooms) {}

    /** The sender of a request. A shared link counts as the room token, with a scope of its own. */
    record Client(ActiveToken activeToken, Scope scope) {
        AccessLevel accessLevel() {
            return activeToken.accessLevel();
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
    private volatile List<ActiveToken> current = List.of();

    TokenRegistry(HandlerContext context, Zones zones, MuteAll muteAll, TokenSigner signer) {
        this.context = context;
        this.zones = zones;
        this.muteAll = muteAll;
        this.signer = signer;
    }

    synchronized void follow(Settings settings) {
        List<ActiveToken> before = current;
        List<ActiveToken> now = new ArrayList<>();
        for (AccessLevel accessLevel : List.of(AccessLevel.ROOMS, AccessLevel.RACK)) {
            settings.secret(accessLevel.setting).map(RackToken::new).ifPresent(token -> {
                if (now.stream().anyMatch(other -> other.token().isSameAs(token))) {
                    logger.warn("rackToken is the same as roomToken, so it opens only the rooms");
                } else {
                    now.add(before.stream()
                            .filter(old -> old.accessLevel() == accessLevel
                                    && old.token().isSameAs(token))
                            .findFirst()
                            .orElseGet(() -> activeToken(accessLevel, token)));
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
        return forRooms().map(activeToken -> new SharedLinks(signer, activeToken.token()));
    }

    /** One at a time, so that guesses that come together are all counted. */
    synchronized Client of(HttpServletRequest request) throws Refusal {
        Refusal wrong = new Refusal(HttpServletResponse.SC_FORBIDDEN, "The token is wrong or missing");
        String offered = RackToken.offeredBy(request).orElseThrow(() -> wrong);
        String address = request.getRemoteAddr();
        if (guesses.isExhausted(address) && !isKnown(request, new RackToken(offered))) {
            throw new Refusal(TOO_MANY_REQUESTS, "Too many wrong tokens have come from this address");
        }
        return clientWith(offered).orElseThrow(() -> wrong.delayedBy(guesses.countWrong(address)));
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

    private Optional<Client> clientWith(String offered) {
        RackToken token = new RackToken(offered);
        return current.stream()
                .filter(activeToken -> activeToken.token().isSameAs(token))
                .findFirst()
                .map(activeToken -> new Client(activeToken, Scope.ALL))
                .or(() -> forRooms()
                        .flatMap(activeToken -> new SharedLinks(signer, activeToken.token())
                                .roomsOf(offered)
                                .map(rooms -> new Client(activeToken, new Scope(rooms)))));
    }

    private Optional<ActiveToken> forRooms() {
        return current.stream()
                .filter(activeToken -> activeToken.accessLevel() == AccessLevel.ROOMS)
                .findFirst();
    }

    private ActiveToken activeToken(AccessLevel accessLevel, RackToken token) {
        RoomSampler sampler = new RoomSampler(zones, accessLevel);
        RackFeed rooms = new RackFeed(new RackSampler(List::of, sampler, muteAll));
        return new ActiveToken(
                accessLevel,
                token,
                accessLevel == AccessLevel.RACK
                        ? new RackFeed(new RackSampler(context::handlers, sampler, muteAll))
                        : rooms,
                rooms);
    }
}
