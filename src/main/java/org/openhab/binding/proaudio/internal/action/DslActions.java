/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.action;

import java.lang.invoke.MethodType;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.UndeclaredThrowableException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.core.thing.binding.ThingActions;
import org.slf4j.LoggerFactory;

/**
 * What the static twin of an action does. A DSL rule sees the twins of all bindings at once, and picks one by name and
 * arguments alone. So a twin may be handed the actions of any family or binding, and runs their action of its name.
 * Other bindings' twins do not, which is why each action has a second twin whose name starts with {@code proaudio}.
 */
@NonNullByDefault
public final class DslActions {
    private static final Map<Class<?>, Function<Number, Object>> NUMBERS = Map.of(
            Short.class, Number::shortValue,
            Integer.class, Number::intValue,
            Long.class, Number::longValue,
            Float.class, Number::floatValue,
            Double.class, Number::doubleValue,
            BigDecimal.class, number -> new BigDecimal(number.toString()));

    private DslActions() {}

    /** What another binding's action returns comes back as {@code result}, unless it is a map itself. */
    public static Map<String, Object> call(@Nullable ThingActions actions, String name, @Nullable Object... inputs) {
        if (actions == null) {
            return refuse("The action " + name + " has no thing; check the scope and the UID given to getActions");
        }
        List<@Nullable Object> plain = Arrays.asList(inputs);
        List<@Nullable Object> withReceiver = new ArrayList<>(plain);
        withReceiver.add(0, actions);
        // Another binding's twin may do more than forward the call, so it goes before that binding's method.
        Optional<Map<String, Object>> outputs =
                actions instanceof DeviceActions<?> ? Optional.empty() : run(actions, name, true, withReceiver);
        return outputs.or(() -> run(actions, name, false, plain))
                .orElseGet(() -> refuse("The scope given to getActions has no action " + name + " with these inputs"));
    }

    private static Optional<Map<String, Object>> run(
            ThingActions actions, String name, boolean isStatic, List<@Nullable Object> arguments) {
        return Stream.of(actions.getClass().getMethods())
                .filter(method -> method.getName().equals(name)
                        && Modifier.isStatic(method.getModifiers()) == isStatic
                        && method.getParameterCount() == arguments.size()
                        && takes(method, fitted(method, arguments)))
                .min(Comparator.comparing(method -> !takes(method, arguments)))
                .map(method -> invoke(method, actions, fitted(method, arguments)));
    }

    private static boolean takes(Method method, List<@Nullable Object> arguments) {
        Class<?>[] types = method.getParameterTypes();
        return IntStream.range(0, types.length)
                .allMatch(i -> arguments.get(i) == null
                        ? !types[i].isPrimitive()
                        : boxed(types[i]).isInstance(arguments.get(i)));
    }

    /** The rule has converted its numbers for this binding's twin, whose types may differ from the method's. */
    private static List<@Nullable Object> fitted(Method method, List<@Nullable Object> arguments) {
        List<@Nullable Object> fitted = new ArrayList<>(arguments);
        for (int i = 0; i < fitted.size(); i++) {
            Function<Number, Object> convert = NUMBERS.get(boxed(method.getParameterTypes()[i]));
            if (convert != null && fitted.get(i) instanceof Number number) {
                fitted.set(i, convert.apply(number));
            }
        }
        return fitted;
    }

    private static Class<?> boxed(Class<?> type) {
        return MethodType.methodType(type).wrap().returnType();
    }

    private static Map<String, Object> invoke(Method method, ThingActions actions, List<@Nullable Object> arguments) {
        try {
            Object result = method.invoke(actions, arguments.toArray());
            Map<String, Object> outputs = new HashMap<>();
            if (result instanceof Map<?, ?> map) {
                map.forEach((key, value) ->
                        Optional.ofNullable(value).ifPresent(present -> outputs.put(String.valueOf(key), present)));
            } else if (result != null) {
                outputs.put(DeviceActions.RESULT, result);
            }
            return outputs;
        } catch (InvocationTargetException e) {
            throw e.getCause() instanceof RuntimeException thrown ? thrown : new UndeclaredThrowableException(e);
        } catch (IllegalAccessException e) {
            throw new UndeclaredThrowableException(e);
        }
    }

    private static Map<String, Object> refuse(String why) {
        LoggerFactory.getLogger(DslActions.class).warn("{}", why);
        return Map.of(DeviceActions.ERROR, why);
    }
}
