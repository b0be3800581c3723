/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
/**
 * The handler and actions of Ashly NE and PE units.
 *
 * <p>May use its protocol, handler and action, but no other family. Start at {@code AshlyNeHandler}.
 */
package org.openhab.binding.proaudio.internal.family.ashlyne;
