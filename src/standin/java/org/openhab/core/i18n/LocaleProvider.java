/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.i18n;

import java.util.Locale;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The user's locale. */
@NonNullByDefault
public interface LocaleProvider {
    Locale getLocale();
}
