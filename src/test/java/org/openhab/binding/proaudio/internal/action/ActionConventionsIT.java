/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.action;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.withSettings;
import static org.openhab.binding.proaudio.testing.Eventually.eventually;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.mockito.MockMakers;
import org.openhab.binding.proaudio.internal.ProAudioHandlerFactory;
import org.openhab.binding.proaudio.internal.handler.DeviceHandler;
import org.openhab.binding.proaudio.internal.zone.ZoneActions;
import org.openhab.binding.proaudio.sim.BridgeType;
import org.openhab.binding.proaudio.sim.ServedDevice;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.Simulator;
import org.openhab.binding.proaudio.sim.Simulators;
import org.openhab.binding.proaudio.testing.RuleActions;
import org.openhab.binding.proaudio.testing.TestHost;
import org.openhab.binding.proaudio.testing.TestThing;
import org.openhab.core.automation.Visibility;
import org.openhab.core.automation.annotation.ActionInput;
import org.openhab.core.automation.annotation.ActionOutput;
import org.openhab.core.automation.annotation.RuleAction;
import org.openhab.core.thing.binding.ThingActions;
import org.openhab.core.thing.binding.ThingHandlerService;

class ActionConventionsIT {

    static Stream<Method> actions() {
        return RuleActions.ALL.stream();
    }

    /** The second twin is for rules in which another binding's twin of the same name would be picked. */
    @ParameterizedTest
    @MethodSource("actions")
    void hasTwoStaticTwinsThatRunIt(Method action) throws ReflectiveOperationException {
        String name = action.getName();
        for (String twinName : List.of(name, "proaudio" + Character.toUpperCase(name.charAt(0)) + name.substring(1))) {
            Object actions = mock(
                    action.getDeclaringClass(),
                    withSettings()
                            .mockMaker(MockMakers.INLINE)
                            .defaultAnswer(
                                    call -> Map.of("result", List.of(call.getMethod(), List.of(call.getArguments())))));
            Method twin = twin(action, twinName);
            assertEquals(Map.of("result", List.of(action, inputs(twin))), invoke(twin, actions), twinName);
        }
    }

    /** Only {@link DslActions#call} answers so; a cast would throw. */
    @ParameterizedTest
    @MethodSource("actions")
    void itsTwinTakesActionsOfAnotherClass(Method action) throws ReflectiveOperationException {
        assertEquals(
                Map.of(
                        "error",
                        "The scope given to getActions has no action " + action.getName() + " with these inputs"),
                invoke(twin(action, action.getName()), mock(ThingActions.class)));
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

    /**
     * openHAB fills a primitive that was left out with 0 or false, reads "ON" as the Boolean false and 2.7 as the
     * Integer 2, and cannot pass a rule's number to an Integer or a Double.
     */
    @ParameterizedTest
    @MethodSource("actions")
    void hasOnlyInputsThatOpenhabHandsOverFaithfully(Method action) {
        for (Parameter input : action.getParameters()) {
            String form = input.getType().getSimpleName() + " "
                    + input.getAnnotation(ActionInput.class).type();
            assertTrue(
                    Set.of("String ", "Object java.lang.String", "Number java.lang.Double")
                            .contains(form),
                    form);
        }
    }

    /** openHAB wants a required input connected to an output, and rejects every rule that has a trigger. */
    @ParameterizedTest
    @MethodSource("actions")
    void hasNoRequiredInput(Method action) {
        for (Parameter input : action.getParameters()) {
            assertFalse(input.getAnnotation(ActionInput.class).required(), input.toString());
        }
    }

    /** openHAB makes one rule action of the two, and shows the texts of whichever it finds first. */
    @Test
    void aZonesActionsHaveTheTextsOfADevices() throws NoSuchMethodException {
        for (Method action : RuleActions.ALL) {
            if (action.getDeclaringClass() == ZoneActions.class) {
                Method same = ProAudioActions.class.getMethod(action.getName(), action.getParameterTypes());
                assertArrayEquals(same.getAnnotations(), action.getAnnotations());
                assertArrayEquals(same.getParameterAnnotations(), action.getParameterAnnotations());
            }
        }
    }

    @Test
    void exactlyTheActionsThatNeedAllowMaintenanceAreForExperts() throws Exception {
        try (TestHost host = new TestHost(ProAudioHandlerFactory.class)) {
            for (Simulator simulator : Simulators.createAll(SimClock.system())) {
                // Without its device, so that the other actions fail at once.
                ServedDevice device = host.serve(simulator, networkBridge(simulator));
                device.close();
                TestThing thing = host.add(device, Map.of());
                DeviceHandler<?> handler = thing.handler(DeviceHandler.class);
                eventually(() -> assertTrue(handler.device().isPresent()));
                for (Class<? extends ThingHandlerService> type : handler.getServices()) {
                    for (Method action : type.getDeclaredMethods()) {
                        RuleAction declared = action.getAnnotation(RuleAction.class);
                        // A check-up and a mute wait for an absent device.
                        if (declared != null && !action.getName().matches("checkUp|muteEverything")) {
                            Object outputs = action.invoke(thing.service(type), new Object[action.getParameterCount()]);
                            assertEquals(
                                    outputs.toString().contains("allowMaintenance"),
                                    declared.visibility() == Visibility.EXPERT,
                                    action + " gave " + outputs);
                        }
                    }
                }
            }
        }
    }

    private static BridgeType networkBridge(Simulator simulator) {
        return simulator.thing().bridges().stream()
                .filter(type -> type != BridgeType.SERIAL)
                .findFirst()
                .orElseThrow();
    }

    private static Method twin(Method action, String name) {
        // A zone's actions have the signatures of a device's, and share their twins.
        Class<?> home =
                action.getDeclaringClass() == ZoneActions.class ? ProAudioActions.class : action.getDeclaringClass();
        // A DSL rule does not see an inherited static method.
        return Stream.of(home.getDeclaredMethods())
                .filter(twin ->
                        Modifier.isStatic(twin.getModifiers()) && twin.getName().equals(name))
                .filter(twin -> twin.getParameterCount() == action.getParameterCount() + 1
                        && twin.getParameterTypes()[0] == ThingActions.class)
                .findFirst()
                .orElseThrow(() -> new AssertionError("No static " + name + "(ThingActions, ...); see DslActions"));
    }

    private static Object invoke(Method twin, Object actions) throws ReflectiveOperationException {
        return twin.invoke(
                null, Stream.concat(Stream.of(actions), inputs(twin).stream()).toArray());
    }

    /** Each differs from the others, so that two which changed places are noticed. */
    private static List<Object> inputs(Method twin) {
        Class<?>[] types = twin.getParameterTypes();
        return IntStream.range(1, types.length)
                .<Object>mapToObj(place -> switch (types[place].getSimpleName()) {
                    case "int", "Integer", "Number" -> place;
                    case "double", "Double" -> place + 0.5;
                    case "boolean", "Boolean" -> place % 2 == 0;
                    default -> "input " + place;
                })
                .toList();
    }
}
