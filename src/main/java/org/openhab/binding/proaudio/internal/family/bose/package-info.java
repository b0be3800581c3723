/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
/**
 * The handlers and actions of Bose processors and amplifiers.
 *
 * <p>May use its protocol, handler and action, but no other family. Start at {@code BoseEspHandler}.
 */
package org.openhab.binding.proaudio.internal.family.bose;
