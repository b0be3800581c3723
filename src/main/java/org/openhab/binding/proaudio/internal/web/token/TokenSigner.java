/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.web.token;

import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.HexFormat;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.core.storage.Storage;
import org.openhab.core.storage.StorageService;

/**
 * Signs with a token and a stored random key, so that a signature ends with the token, and gives no way to try out
 * tokens away from the server.
 */
@NonNullByDefault
public final class TokenSigner {
    private static final String ALGORITHM = "HmacSHA256";
    private static final String ENTRY = "signingKey";
    private static final int BYTES = 16;

    private final SecretKeySpec key;

    public TokenSigner(StorageService service) {
        Storage<String> storage = service.getStorage("proaudio.page");
        String stored = storage.get(ENTRY);
        if (stored == null) {
            byte[] random = new byte[BYTES];
            new SecureRandom().nextBytes(random);
            stored = HexFormat.of().formatHex(random);
            storage.put(ENTRY, stored);
        }
        key = new SecretKeySpec(stored.getBytes(StandardCharsets.UTF_8), ALGORITHM);
    }

    /** Gives 32 hex digits. */
    public String sign(RackToken token, String text) {
        try {
            Mac mac = Mac.getInstance(ALGORITHM);
            mac.init(key);
            mac.update(token.digest());
            return HexFormat.of().formatHex(mac.doFinal(text.getBytes(StandardCharsets.UTF_8)), 0, BYTES);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every Java has " + ALGORITHM, e);
        }
    }

    public boolean verifies(RackToken token, String text, String signature) {
        return new RackToken(sign(token, text)).isSameAs(new RackToken(signature));
    }
}
