/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.action;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openhab.binding.proaudio.internal.family.bose.BoseActions;
import org.openhab.core.automation.annotation.ActionOutput;
import org.openhab.core.automation.annotation.RuleAction;
import org.openhab.core.thing.binding.ThingActions;

class ActionConventionsTest {
    private static final List<Method> ACTIONS = new ClassFileImporter()
                    .withImportOption(location -> location.contains("Actions.class"))
                    .importPackages("org.openhab.binding.proaudio.internal")
                    .stream()
                    .map(JavaClass::reflect)
                    .flatMap(type -> Stream.of(type.getDeclaredMethods()))
                    .filter(method -> method.isAnnotationPresent(RuleAction.class))
                    .toList();

    static Stream<Method> actions() {
        return ACTIONS.stream();
    }

    @ParameterizedTest
    @MethodSource("actions")
    void hasAStaticTwinForDslRules(Method action) {
        assertTrue(Stream.of(action.getDeclaringClass().getMethods())
                .filter(twin ->
                        Modifier.isStatic(twin.getModifiers()) && twin.getName().equals(action.getName()))
                .anyMatch(twin -> twin.getParameterCount() == action.getParameterCount() + 1
                        && twin.getParameterTypes()[0] == ThingActions.class));
    }

    @ParameterizedTest
    @MethodSource("actions")
    void answersWithResultAndError(Method action) {
        assertEquals(
                List.of("result", "error"),
                Stream.of(action.getAnnotationsByType(ActionOutput.class))
                        .map(ActionOutput::name)
                        .toList());
    }

    /** openHAB fills a primitive that was left out with 0 or false, which would name a preset or mean full level. */
    @ParameterizedTest
    @MethodSource("actions")
    void hasNoPrimitiveInput(Method action) {
        assertEquals(
                List.of(),
                Stream.of(action.getParameterTypes()).filter(Class::isPrimitive).toList());
    }

    /** DSL rules see the twins of all families at once, and choose among them by name and arguments alone. */
    @ParameterizedTest
    @MethodSource("actions")
    void sharesItsTwinOnlyThroughACommonBase(Method action) {
        List<Class<?>> rivals = actions()
                .filter(other -> other.getName().equals(action.getName())
                        && other.getParameterCount() == action.getParameterCount())
                .<Class<?>>map(Method::getDeclaringClass)
                .toList();

        assertTrue(rivals.size() == 1 || rivals.stream().allMatch(BoseActions.class::isAssignableFrom), "" + rivals);
    }
}
