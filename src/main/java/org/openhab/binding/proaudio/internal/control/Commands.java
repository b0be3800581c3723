/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.control;

import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Fader;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.View;

/** Turns what users ask of a channel into writes that are permitted and within their limits. For use on the strand. */
@NonNullByDefault
final class Commands<A> {
    private final DeviceSession<A> session;
    private final DeviceSettings settings;
    private final CommandQueue<A> queue;
    private final Map<String, Fade<A>> fades = new HashMap<>();
    private final Claims claims = new Claims();

    Commands(DeviceSession<A> session, DeviceSettings settings) {
        this.session = session;
        this.settings = settings;
        queue = new CommandQueue<>(session);
    }

    CompletableFuture<Value> set(View view, Value value) {
        Parameter<A> parameter = writable(view);
        if (view.form() == View.Form.VOLUME && value.equals(Value.ON)) {
            return adjust(
                    parameter,
                    held -> settings.limit(
                            parameter,
                            Value.of(session.readings()
                                    .lastAudible(parameter)
                                    .orElseThrow(() ->
                                            ControlException.refused("No earlier level is known to return to")))));
        }
        Value target = settings.limit(parameter, toParameter(view, value));
        if (parameter.role() == Role.PRESET) {
            supersedeAll(ControlException.replaced());
        }
        supersede(parameter);
        return queue.write(parameter, target);
    }

    CompletableFuture<Value> step(View view, boolean up) {
        Parameter<A> parameter = writable(view);
        Fader fader = faderOf(view);
        return adjust(parameter, held -> {
            Value next = settings.limit(parameter, Value.of(GainRange.next(fader, held.asDouble(), up)));
            // A device can hold less than its lowest step, and a step down must not raise that.
            return !up && next.asDouble() > held.asDouble() ? held : next;
        });
    }

    CompletableFuture<Fading> fade(View view, double decibels, Duration duration) {
        Parameter<A> parameter = writable(view);
        faderOf(view);
        if (view.form() == View.Form.VOLUME) {
            // Who fades a volume to 0 means silence, and would get 0 dB.
            throw ControlException.refused("A fade is in dB, not percent: use " + parameter.id());
        }
        Fade<A> fade = new Fade<>(
                session.station().line(),
                queue,
                parameter,
                level -> settings.limit(parameter, level),
                Value.of(decibels),
                duration);
        supersede(parameter);
        fades.put(parameter.id(), fade);
        fade.result.whenComplete((held, failure) -> fades.remove(parameter.id(), fade));
        return fade.start();
    }

    <T> CompletableFuture<T> runAlone(Job<T> job) {
        supersedeAll(ControlException.replaced());
        return queue.runAlone(job);
    }

    Claims.Claim claim(Collection<String> parameterIds) {
        return claims.take(parameterIds);
    }

    Value permit(Parameter<?> parameter, Value value) {
        Value limited =
                settings.limit(writable(session.catalog().view(parameter.id()).orElseThrow()), value);
        return parameter.scale() instanceof Fader fader ? fader.toDevice(limited) : limited;
    }

    Value capped(Parameter<?> parameter, Value held) {
        return parameter.scale() instanceof Fader fader
                        && held.isDefined()
                        && fader.fromDevice(held).asDouble()
                                > Math.max(settings.rangeOf(parameter).max(), fader.lowest())
                ? fader.toDevice(settings.limit(parameter, held))
                : held;
    }

    boolean isChanging(String parameterId) {
        return fades.containsKey(parameterId) || queue.hasWriteTo(parameterId);
    }

    void abortAll() {
        supersedeAll(ControlException.disconnected());
        queue.abortAll();
    }

    private CompletableFuture<Value> adjust(Parameter<A> fader, UnaryOperator<Value> adjustment) {
        supersede(fader);
        return queue.adjust(fader, adjustment);
    }

    private Parameter<A> writable(View view) {
        if (!view.parameter().access().writable()) {
            throw ControlException.refused(view.id() + " is read-only");
        }
        if (!settings.mayWrite(view)) {
            throw ControlException.refused(
                    "To write " + view.id() + ", add it to extraChannels or turn on allowMaintenance");
        }
        return session.catalog().parameter(view.parameter().id()).orElseThrow();
    }

    private Value toParameter(View view, Value value) {
        return switch (view.form()) {
            case PLAIN -> value;
            case POWER -> Value.of(!view.scale().accept(value).asBoolean());
            case VOLUME -> {
                double percent =
                        value.equals(Value.OFF) ? 0 : view.scale().accept(value).asDouble();
                yield Value.of(settings.rangeOf(view.parameter()).levelAt(faderOf(view), percent));
            }
        };
    }

    private static Fader faderOf(View view) {
        if (view.parameter().scale() instanceof Fader fader) {
            return fader;
        }
        throw ControlException.refused(view.id() + " is not a fader");
    }

    /** Stops whatever older command would still write the parameter later on. */
    private void supersede(Parameter<A> parameter) {
        claims.revoke(parameter.id());
        Fade<A> fade = fades.get(parameter.id());
        if (fade != null) {
            fade.end(ControlException.replaced());
        }
    }

    private void supersedeAll(ControlException cause) {
        claims.revokeAll();
        List.copyOf(fades.values()).forEach(fade -> fade.end(cause));
    }
}
