/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
/**
 * The handler and the actions of Powersoft Mezzo amplifiers.
 *
 * <p>May use its protocol and the shared packages, but no other family. Start at {@code MezzoHandler}.
 */
package org.openhab.binding.proaudio.internal.family.mezzo;
