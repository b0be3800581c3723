/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.command;

import java.util.Collection;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The parameters that a restore has yet to write. Any newer command to one of them takes it away. */
@NonNullByDefault
final class Claims {
    /** One restore's share. Callable from any thread. */
    final class Claim {
        boolean holds(String parameterId) {
            return owners.get(parameterId) == this;
        }

        void release() {
            owners.values().removeIf(this::equals);
        }
    }

    private final Map<String, Claim> owners = new ConcurrentHashMap<>();

    Claim take(Collection<String> parameterIds) {
        Claim claim = new Claim();
        parameterIds.forEach(id -> owners.put(id, claim));
        return claim;
    }

    void revoke(String parameterId) {
        owners.remove(parameterId);
    }

    void revokeAll() {
        owners.clear();
    }
}
