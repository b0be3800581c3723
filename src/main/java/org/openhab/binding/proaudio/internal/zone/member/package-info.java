/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
/**
 * Which strips a zone has, with which offsets, and the arithmetic between its level and theirs.
 *
 * <p>May use zone.stored, command, strip and what those use. Start at {@code MemberResolver}.
 */
package org.openhab.binding.proaudio.internal.zone.member;
