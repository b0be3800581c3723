/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.driver;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.ValueException;
import org.openhab.binding.proaudio.internal.model.text.Message;
import org.openhab.binding.proaudio.internal.settings.SettingException;
import org.slf4j.LoggerFactory;

/** Why something asked of a device did not happen, in words for the user. Routine, so it has no stack trace. */
@NonNullByDefault
public final class ControlException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public enum Reason {
        /** The device, or the binding on its behalf, said no. */
        REFUSED,
        /** The device answers, but holds another value than it was sent. */
        UNCONFIRMED,
        /** No reply came. The device may have acted all the same. */
        TIMEOUT,
        /** A newer command took this one's place. */
        REPLACED,
        /** The device is offline, or went offline meanwhile. */
        DISCONNECTED,
        /** The line works, but the device is not on it. Takes the thing offline. */
        ABSENT,
        /** The device answers, but will not work with these settings. Takes the thing offline. */
        MISCONFIGURED
    }

    private final Reason reason;
    /** What a write asked of a parameter, and what the device then held; undefined if it did not tell. */
    public record Mismatch(Value wanted, Value held) {}

    private final transient @Nullable Message status;
    private final transient @Nullable Mismatch mismatch;
    private boolean owed;

    private ControlException(Reason reason, String text, @Nullable Message status) {
        this(reason, text, status, null);
    }

    private ControlException(Reason reason, String text, @Nullable Message status, @Nullable Mismatch mismatch) {
        super(text, null, false, false);
        this.mismatch = mismatch;
        this.reason = reason;
        this.status = status;
    }

    public static ControlException refused(String why) {
        return new ControlException(Reason.REFUSED, why, null);
    }

    public static ControlException absent(Message status) {
        return new ControlException(Reason.ABSENT, status.toString(), status);
    }

    public static ControlException misconfigured(Message status) {
        return new ControlException(Reason.MISCONFIGURED, status.toString(), status);
    }

    public static ControlException unconfirmed(String what) {
        return new ControlException(Reason.UNCONFIRMED, what, null);
    }

    /** {@code asked} is the value in the user's terms, and {@code shown} puts what the device holds into them. */
    public static ControlException notTaken(Mismatch mismatch, String asked, Function<Value, String> shown) {
        String text = mismatch.held().isDefined()
                ? "The device did not take " + asked + "; it holds " + shown.apply(mismatch.held())
                : "The device did not confirm " + asked;
        return new ControlException(Reason.UNCONFIRMED, text, null, mismatch);
    }

    public static ControlException timeout() {
        return new ControlException(Reason.TIMEOUT, "The device did not answer", null);
    }

    public static ControlException replaced() {
        return replaced("A newer command took its place");
    }

    public static ControlException replaced(String byWhat) {
        return new ControlException(Reason.REPLACED, byWhat, null);
    }

    public static ControlException disconnected() {
        return disconnected("The device is offline");
    }

    public static ControlException disconnected(String why) {
        return new ControlException(Reason.DISCONNECTED, why, null);
    }

    /** Unwraps what a future failed with. Anything unforeseen is a bug, and is logged as one. */
    public static ControlException of(Throwable failure) {
        Throwable cause = failure.getCause();
        if (cause != null && (failure instanceof CompletionException || failure instanceof ExecutionException)) {
            return of(cause);
        }
        if (failure instanceof ControlException known) {
            return known;
        }
        if (failure instanceof SettingException setting) {
            return misconfigured(setting.text());
        }
        if (failure instanceof ValueException) {
            return refused(String.valueOf(failure.getMessage()));
        }
        LoggerFactory.getLogger(ControlException.class).warn("Unexpected failure; please report it", failure);
        return refused("Internal error: " + failure);
    }

    /**
     * For {@code exceptionally}: turns a timeout into a value, and lets every other failure pass.
     */
    public static <T> Function<Throwable, T> onTimeout(Supplier<T> fallback) {
        return failure -> {
            ControlException known = of(failure);
            if (known.reason != Reason.TIMEOUT) {
                throw known;
            }
            return fallback.get();
        };
    }

    /** Waits for a future, and throws what it failed with. Never for use on a strand. */
    public static <T> T await(CompletableFuture<T> future, Duration timeLimit) {
        try {
            return future.get(timeLimit.toMillis(), TimeUnit.MILLISECONDS);
        } catch (ExecutionException e) {
            throw of(e);
        } catch (TimeoutException e) {
            throw new ControlException(
                    Reason.TIMEOUT, "Not finished after " + timeLimit.toSeconds() + " s; it goes on", null);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new ControlException(Reason.TIMEOUT, "Interrupted while waiting; it goes on", null);
        }
    }

    /** The same failure, with a note that the mute or lower level is resent until the device confirms it. */
    public ControlException owed(String what) {
        return new ControlException(
                        reason, text() + "; the " + what + " is owed, and is sent until it is confirmed", status)
                .asOwed();
    }

    public ControlException asOwed() {
        ControlException copy = new ControlException(reason, text(), status, mismatch);
        copy.owed = true;
        return copy;
    }

    /** Whether everything that failed is resent until the device confirms it. */
    public boolean isOwed() {
        return owed;
    }

    public Reason reason() {
        return reason;
    }

    /** Whether the same command may work a little later. */
    public boolean mayPass() {
        return reason != Reason.REFUSED && reason != Reason.REPLACED;
    }

    public String text() {
        return String.valueOf(getMessage());
    }

    public Optional<Mismatch> mismatch() {
        return Optional.ofNullable(mismatch);
    }

    /** The thing's status text, if this takes it offline. */
    public Optional<Message> status() {
        return Optional.ofNullable(status);
    }
}
