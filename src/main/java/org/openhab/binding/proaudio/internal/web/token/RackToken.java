/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.web.token;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Optional;
import javax.servlet.http.HttpServletRequest;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The secret that opens the page. Digests are compared, so that timing tells neither its text nor its length. */
@NonNullByDefault
public final class RackToken {
    /** Not {@code Authorization}, which a proxy in front of openHAB may need for itself. */
    private static final String HEADER = "X-Rack-Token";

    private final byte[] digest;

    public RackToken(String secret) {
        try {
            digest = MessageDigest.getInstance("SHA-256").digest(secret.getBytes(StandardCharsets.UTF_8));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }

    public boolean isSameAs(RackToken other) {
        return MessageDigest.isEqual(digest, other.digest);
    }

    byte[] digest() {
        return digest.clone();
    }

    public static Optional<String> offeredBy(HttpServletRequest request) {
        return Optional.ofNullable(request.getHeader(HEADER)).map(RackToken::percentDecoded);
    }

    /** A header carries only ASCII. */
    private static String percentDecoded(String text) {
        try {
            return URLDecoder.decode(text.replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException notEncoded) {
            return text;
        }
    }
}
