/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.action;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.handler.Commandable;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.core.thing.binding.ThingActions;
import org.openhab.core.thing.binding.ThingHandler;

/**
 * The base of all rule actions. openHAB swallows what an action throws, so each answers with a map instead.
 *
 * <p>A family's scope is {@code proaudio-<thing type>}. openHAB's REST API, which the UI uses, rejects a scope with two
 * hyphens, so such actions are declared under the name without the thing type's hyphen. An empty subclass, which REST
 * does not list, gives scripts the full name.
 *
 * <p>Each action has two static twins; see {@link DslActions}. It reads its {@link Inputs} inside {@link #outputs}.
 * One that needs {@code allowMaintenance} is for experts. The keys of a class's texts start with its {@code KEY}.
 *
 * @param <H> the handlers that the actions are for
 */
@NonNullByDefault
public abstract class DeviceActions<H extends Commandable> implements ThingActions {
    public static final String RESULT = "result";
    public static final String ERROR = "error";

    protected static final String TEXT = "java.lang.String";
    protected static final String NUMBER = "java.lang.Double";
    protected static final String BOOLEAN = "java.lang.Boolean";
    protected static final String DONE_LABEL = "@text/action.done";
    protected static final String ERROR_LABEL = "@text/action.error";
    protected static final String SWITCH_HELP = "@text/action.switch.help";
    protected static final Duration TIMEOUT = Duration.ofSeconds(30);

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
        return outputs(TIMEOUT, action);
    }

    protected Map<String, Object> outputs(Duration timeLimit, Function<H, CompletableFuture<?>> action) {
        return outputs(timeLimit, action, (target, failure) -> report(target, failure, false));
    }

    /** For an action whose failure is logged in a way of its own. */
    protected Map<String, Object> outputs(
            Duration timeLimit, Function<H, CompletableFuture<?>> action, BiConsumer<H, ControlException> log) {
        @Nullable H target = handler;
        if (target == null) {
            return Map.of(ERROR, "The thing is not running");
        }
        try {
            Object result = ControlException.await(action.apply(target), timeLimit);
            return Map.of(RESULT, result == null ? Boolean.TRUE : result);
        } catch (RuntimeException e) {
            ControlException failure = ControlException.of(e);
            log.accept(target, failure);
            return Map.of(ERROR, failure.text());
        }
    }

    /** Logs a failure, since rules seldom look at the outputs. A failed mute is logged even if it repeats. */
    protected void report(H target, ControlException failure, boolean mutes) {
        target.logFailure("action", "An action on " + target.getThing().getUID(), failure, mutes);
    }

    /** A value as rules get it. */
    protected static Object plain(Value value) {
        if (value instanceof Value.Flag flag) {
            return flag.on();
        }
        if (value instanceof Value.Amount amount) {
            return amount.number();
        }
        if (value instanceof Value.Words words) {
            return words.text();
        }
        throw ControlException.refused("The device has no value for it");
    }
}
