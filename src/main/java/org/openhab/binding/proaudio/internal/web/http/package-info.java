/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
/**
 * Requests and answers as HTTP carries them: bodies, JSON, files and errors.
 *
 * <p>May use model and driver. Start at {@code DeferredResponse}.
 */
package org.openhab.binding.proaudio.internal.web.http;
