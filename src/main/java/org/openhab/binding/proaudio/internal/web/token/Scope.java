/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.web.token;

import java.util.Set;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * The zones that a token reaches.
 *
 * @param picked the UIDs that a shared link names; empty for a token that reaches all
 */
@NonNullByDefault
public record Scope(Set<String> picked) {
    public static final Scope ALL = new Scope(Set.of());

    public boolean reaches(String zoneUid) {
        return picked.isEmpty() || picked.contains(zoneUid);
    }
}
