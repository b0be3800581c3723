/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.action;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.control.ControlException;
import org.openhab.binding.proaudio.internal.handler.DeviceHandler;
import org.openhab.core.thing.binding.ThingActions;
import org.openhab.core.thing.binding.ThingHandler;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The base of all rule actions. openHAB swallows what an action throws, so each answers with a map instead.
 *
 * <p>A family's scope is {@code proaudio-<thing type>}. openHAB's REST API, which the UI uses, rejects a scope with two
 * hyphens, so such actions are declared under the name without the thing type's hyphen. An empty subclass, which REST
 * does not list, gives scripts the full name.
 *
 * @param <H> the handlers that the actions are for
 */
@NonNullByDefault
public abstract class DeviceActions<H extends DeviceHandler<?>> implements ThingActions {
    public static final String RESULT = "result";
    public static final String ERROR = "error";

    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final Logger logger = LoggerFactory.getLogger(DeviceActions.class);
    private final Function<ThingHandler, H> cast;
    private volatile @Nullable H handler;

    protected DeviceActions(Class<H> handlerType) {
        this(handlerType::cast);
    }

    protected DeviceActions(Function<ThingHandler, H> cast) {
        this.cast = cast;
    }

    @Override
    public void setThingHandler(ThingHandler thingHandler) {
        handler = cast.apply(thingHandler);
    }

    @Override
    public @Nullable ThingHandler getThingHandler() {
        return handler;
    }

    /** Waits for the action. Gives {@code result}, which is true if it has no value, or else {@code error}. */
    protected Map<String, Object> outputs(Function<H, CompletableFuture<?>> action) {
        return outputs(PATIENCE, action);
    }

    protected Map<String, Object> outputs(Duration patience, Function<H, CompletableFuture<?>> action) {
        H target = handler;
        if (target == null) {
            return Map.of(ERROR, "The thing is not running");
        }
        try {
            Object result = ControlException.await(action.apply(target), patience);
            return Map.of(RESULT, result == null ? Boolean.TRUE : result);
        } catch (RuntimeException e) {
            return Map.of(ERROR, report(target, e));
        }
    }

    /** Logs a refusal, since rules seldom look at the outputs, and gives the text of any failure. */
    protected String report(H target, Throwable thrown) {
        ControlException failure = ControlException.of(thrown);
        if (failure.reason() == ControlException.Reason.REFUSED) {
            logger.warn("An action on {} failed: {}", target.getThing().getUID(), failure.text());
        }
        return failure.text();
    }

    /** For inputs, which openHAB passes as null when they are left empty. Call it inside {@link #outputs}. */
    protected static <T> T required(String input, @Nullable T value) {
        if (value == null) {
            throw ControlException.refused("The input " + input + " is missing");
        }
        return value;
    }
}
