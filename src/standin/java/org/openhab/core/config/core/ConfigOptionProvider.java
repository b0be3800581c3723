/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.config.core;

import java.net.URI;
import java.util.Collection;
import java.util.Locale;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** Offers choices for a setting. */
@NonNullByDefault
public interface ConfigOptionProvider {
    /** Returns null for a setting that is not this provider's. */
    @Nullable
    Collection<ParameterOption> getParameterOptions(
            URI uri, String parameter, @Nullable String context, @Nullable Locale locale);
}
