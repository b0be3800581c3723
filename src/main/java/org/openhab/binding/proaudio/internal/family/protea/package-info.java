/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
/**
 * The handler and actions of Ashly Protea units.
 *
 * <p>May use its protocol, handler and action, but no other family. Start at {@code ProteaHandler}.
 */
package org.openhab.binding.proaudio.internal.family.protea;
