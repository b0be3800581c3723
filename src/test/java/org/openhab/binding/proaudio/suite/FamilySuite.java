/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.suite;

import org.junit.platform.suite.api.IncludeClassNamePatterns;
import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;

/** The half of the {@code *Test} classes that takes the protocols apart; {@link CoreSuite} has the rest. */
@Suite
@SelectPackages({FamilySuite.FAMILIES, FamilySuite.CHECKUP})
@IncludeClassNamePatterns(".*Test")
class FamilySuite {
    static final String FAMILIES = "org.openhab.binding.proaudio.internal.family";
    static final String CHECKUP = "org.openhab.binding.proaudio.internal.checkup";
}
