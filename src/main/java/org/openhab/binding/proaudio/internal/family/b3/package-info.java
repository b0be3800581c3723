/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
/**
 * The handler and actions of B3 processors.
 *
 * <p>May use its protocol, handler and action, but no other family. Start at {@code B3Handler}.
 */
package org.openhab.binding.proaudio.internal.family.b3;
