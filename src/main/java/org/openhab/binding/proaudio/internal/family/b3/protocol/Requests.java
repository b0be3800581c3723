/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.b3.protocol;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.Request;
import org.openhab.binding.proaudio.internal.family.b3.protocol.wire.Address;
import org.openhab.binding.proaudio.internal.family.b3.protocol.wire.Frames;
import org.openhab.binding.proaudio.internal.family.b3.protocol.wire.Frames.Form;
import org.openhab.binding.proaudio.internal.family.b3.protocol.wire.Reply;
import org.openhab.binding.proaudio.internal.family.b3.protocol.wire.ReplyParser;

/** Pairs each frame with the reply that answers it, by content. */
@NonNullByDefault
final class Requests {
    /** For reads, which change nothing however often they arrive. */
    static final int ATTEMPTS = 3;

    private static final Duration TIMEOUT = Duration.ofMillis(500);

    private Requests() {}

    static Request<Reply.Words> read(Address.Module address) {
        return once(Frames.read(address), Reply.Words.class, reply -> reply.answers(address));
    }

    /** A first word other than 0 is taken for an index, which the reply keeps. */
    static Request<Reply.Words> readRaw(int module, int parameter, int first) {
        Address.Module address =
                first == 0 ? new Address.Module(module, parameter) : new Address.Module(module, parameter, first);
        return once(
                Frames.raw(Frames.READ, module, parameter, first, 0),
                Reply.Words.class,
                reply -> reply.answers(address));
    }

    static Request<Reply.Block> readBlock(Address.Slot first, int count, Form form) {
        return once(Frames.readBlock(first, count, form), Reply.Block.class, reply -> reply.answers(first, count));
    }

    static Request<Reply.Info> info(Form form) {
        return once(Frames.info(form), Reply.Info.class, reply -> true);
    }

    static Request<Reply.Gpio> readGpio(Form form) {
        return once(
                Frames.readGpio(form),
                Reply.Gpio.class,
                reply -> reply.read() && reply.firstPin() == 0 && reply.lastPin() == Frames.GPIO_PINS - 1);
    }

    /** A command, which a unit is expected to send back. */
    static Request<Reply> echoed(byte[] frame) {
        Optional<Reply> echo = ReplyParser.meaningOf(frame);
        return once(frame, Reply.class, reply -> echo.equals(Optional.of(reply)));
    }

    private static <R> Request<R> once(byte[] frame, Class<R> type, Predicate<R> answers) {
        return Request.of(frame, type, answers).within(TIMEOUT);
    }
}
