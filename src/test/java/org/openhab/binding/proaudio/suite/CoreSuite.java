/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.suite;

import org.junit.platform.suite.api.ExcludePackages;
import org.junit.platform.suite.api.IncludeClassNamePatterns;
import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;

/**
 * Every {@code *Test} class that {@link FamilySuite} leaves. These compute and hardly wait, so a suite keeps them in one
 * JVM: spread over all, each JVM would have to warm up the same code.
 */
@Suite
@SelectPackages("org.openhab.binding.proaudio")
@ExcludePackages({FamilySuite.FAMILIES, FamilySuite.CHECKUP})
@IncludeClassNamePatterns(".*Test")
class CoreSuite {}
