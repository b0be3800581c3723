/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.testing;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.Stream;
import org.openhab.core.automation.annotation.RuleAction;

/** The methods of the binding that are rule actions. */
public final class RuleActions {
    public static final List<Method> ALL = new ClassFileImporter()
                    .withImportOption(location -> location.contains("Actions.class"))
                    .importPackages("org.openhab.binding.proaudio.internal")
                    .stream()
                    .map(JavaClass::reflect)
                    .flatMap(type -> Stream.of(type.getDeclaredMethods()))
                    .filter(method -> method.isAnnotationPresent(RuleAction.class))
                    .toList();

    private RuleActions() {}
}
