/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.control;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** One job of a driver. What it reports is dropped where something newer is known. */
@NonNullByDefault
public interface Exchange extends Conversation, Reporter {
    Session session();
}
