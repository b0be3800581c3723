/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
/**
 * The parameters of Bose units and of their modules.
 *
 * <p>May use wire, model and settings. Start at {@code Table}.
 */
package org.openhab.binding.proaudio.internal.family.bose.protocol.table;
