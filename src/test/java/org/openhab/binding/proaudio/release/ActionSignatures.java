/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.release;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openhab.core.automation.annotation.ActionInput;
import org.openhab.core.automation.annotation.ActionOutput;
import org.openhab.core.automation.annotation.RuleAction;
import org.openhab.core.thing.binding.ThingActions;
import org.openhab.core.thing.binding.ThingActionsScope;

/**
 * The actions of one object, as each kind of rule finds them. A rule made in the UI stores the scope, the method's name
 * and a hash of its parameter types, and each input by name. None of them holds the name of a class of the binding.
 */
final class ActionSignatures {
    private ActionSignatures() {}

    static Stream<String> of(ThingActions actions) {
        Class<?> type = actions.getClass();
        String owner = actions.getThingHandler().getThing().getThingTypeUID().getId() + " "
                + type.getAnnotation(ThingActionsScope.class).name() + ".";
        return Stream.of(type.getMethods())
                .filter(method -> method.isAnnotationPresent(RuleAction.class))
                .map(action -> owner + signature(action) + callers(type, action))
                .sorted();
    }

    /**
     * A released line in its present form. No input is required any more, and an action with a switch or a whole
     * number, or Ashly's configure, takes each of its inputs as text or as it comes.
     */
    static String widened(String released) {
        int start = released.indexOf('(') + 1;
        int end = released.indexOf(')');
        String inputs = released.substring(start, end).replaceAll("(^|, )(\\w+ \\w+)\\??", "$1$2?");
        if (inputs.matches(".*(Boolean|Integer) .*") || released.contains(".configure(")) {
            inputs = inputs.replaceAll("\\w+ (\\w+\\?)", "Object $1 as String");
        }
        return released.substring(0, start) + inputs + released.substring(end).replaceAll("[bB]oolean\\)", "Object)");
    }

    private static String signature(Method action) {
        String inputs =
                Stream.of(action.getParameters()).map(ActionSignatures::input).collect(Collectors.joining(", "));
        String outputs = Stream.of(action.getAnnotationsByType(ActionOutput.class))
                .map(output -> brief(output.type()) + " " + output.name())
                .collect(Collectors.joining(", "));
        return "%s(%s) %s(%s)"
                .formatted(
                        action.getName(), inputs, brief(action.getReturnType().getName()), outputs);
    }

    private static String input(Parameter parameter) {
        ActionInput input = parameter.getAnnotation(ActionInput.class);
        return brief(parameter.getType().getName()) + " " + input.name() + (input.required() ? "" : "?")
                + (input.type().isEmpty() ? "" : " as " + brief(input.type()));
    }

    /** The UI ignores an inherited action, and a DSL rule needs a static twin. */
    private static String callers(Class<?> type, Method action) {
        String dsl = Stream.of(type.getMethods())
                .filter(twin ->
                        Modifier.isStatic(twin.getModifiers()) && twin.getName().equals(action.getName()))
                .filter(twin -> twin.getParameterCount() == action.getParameterCount() + 1)
                .map(twin -> Stream.of(twin.getParameterTypes())
                        .skip(1)
                        .map(parameter -> brief(parameter.getName()))
                        .collect(Collectors.joining(", ", " dsl(", ")")))
                .sorted()
                .collect(Collectors.joining());
        return dsl + (action.getDeclaringClass() == type ? " ui" : "");
    }

    private static String brief(String type) {
        return type.replaceAll("java\\.(lang|util)\\.", "");
    }
}
