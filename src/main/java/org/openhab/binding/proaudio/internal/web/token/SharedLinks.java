/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.web.token;

import java.util.Collection;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.zone.ZoneHandler;

/** The tokens of shared links, such as {@code foyer.hall.<signature>}: rooms, signed with the room token. */
@NonNullByDefault
public record SharedLinks(TokenSigner signer, RackToken roomToken) {
    private static final String UID_PREFIX = ZoneHandler.THING_TYPE.getAsString() + ":";

    public String tokenFor(Collection<String> zoneUids) {
        String rooms = zoneUids.stream()
                .map(uid -> uid.substring(UID_PREFIX.length()))
                .sorted()
                .distinct()
                .collect(Collectors.joining("."));
        return rooms + "." + signer.sign(roomToken, "rooms " + rooms);
    }

    /** The UIDs of its zones. Empty if the token is no such link, or was made with another room token. */
    public Optional<Set<String>> roomsOf(String token) {
        int end = token.lastIndexOf('.');
        String rooms = token.substring(0, Math.max(end, 0));
        return signer.verifies(roomToken, "rooms " + rooms, token.substring(end + 1))
                ? Optional.of(
                        Stream.of(rooms.split("\\.")).map(UID_PREFIX::concat).collect(Collectors.toSet()))
                : Optional.empty();
    }
}
