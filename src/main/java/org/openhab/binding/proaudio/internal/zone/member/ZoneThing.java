/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.member;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** A zone thing, which other zones can name. */
@NonNullByDefault
public record ZoneThing(String uid, String label) implements NamedThing {}
