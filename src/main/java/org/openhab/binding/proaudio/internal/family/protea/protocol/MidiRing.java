/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.protea.protocol;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.DriverContext;
import org.openhab.binding.proaudio.internal.driver.Exchange;
import org.openhab.binding.proaudio.internal.driver.Pacing;
import org.openhab.binding.proaudio.internal.driver.Request;
import org.openhab.binding.proaudio.internal.driver.retry.Retry;
import org.openhab.binding.proaudio.internal.model.text.Message;

/** Asks the loop of units about a thing's MIDI channels, and keeps track of those that no unit owns. */
@NonNullByDefault
final class MidiRing {
    static final int RS232_BAUD_RATE = 9600;
    static final int MIDI_BAUD_RATE = 31_250;

    private static final int BITS_PER_BYTE = 10;
    private static final int ATTEMPTS = 3;
    /** Five times what an inquiry and its reply take at 9600 bit/s. */
    private static final Duration TIMEOUT = Duration.ofMillis(500);

    /** Enough for the slowest reply, which a serial server would lose with the session if connecting failed first. */
    private static final int ATTEMPTS_TO_CONNECT = (int) Request.LATEST_REPLY.dividedBy(TIMEOUT);

    private static final Duration LOOK_AGAIN = Duration.ofSeconds(10);
    private static final String WARNING = "unowned";

    private final List<Integer> midiChannels;
    private final Set<Integer> unowned = new TreeSet<>();

    MidiRing(List<Integer> midiChannels) {
        this.midiChannels = midiChannels;
    }

    /** A loop handles one message at a time. An unknown speed, 0, is taken as the slower one. */
    static Pacing pacing(int baudRate) {
        int speed = baudRate > 0 ? baudRate : RS232_BAUD_RATE;
        return new Pacing(Duration.ZERO, Duration.ofSeconds(BITS_PER_BYTE).dividedBy(speed), 1);
    }

    static Request<Reply> inquiry(int midiChannel) {
        return Request.of(Frames.inquiry(midiChannel), Reply.class, reply -> reply.midiChannel() == midiChannel)
                .within(TIMEOUT);
    }

    CompletableFuture<Void> connect(Exchange exchange) {
        return exchange.each(
                        midiChannels,
                        midiChannel -> exchange.ask(inquiry(midiChannel).tried(ATTEMPTS_TO_CONNECT))
                                .thenAccept(this::note))
                .thenRun(() -> review(exchange.context()));
    }

    CompletableFuture<Reply> ping(Exchange exchange) {
        return ask(
                exchange,
                midiChannels.stream()
                        .min(Comparator.comparing(unowned::contains))
                        .orElseThrow());
    }

    /** Another model may obey what it passes on, so a channel that had no owner is asked for again before a write. */
    CompletableFuture<?> requireOwner(Exchange exchange, int midiChannel) {
        return unowned.contains(midiChannel) ? read(exchange, midiChannel) : CompletableFuture.allOf();
    }

    /** Refused if no unit has the channel. */
    CompletableFuture<ChannelData> read(Exchange exchange, int midiChannel) {
        return ask(exchange, midiChannel).thenApply(reply -> {
            if (reply instanceof ChannelData data) {
                return data;
            }
            throw ControlException.refused("No unit has MIDI channel " + midiChannel);
        });
    }

    /**
     * For data that will be written back. Replies have neither cookie nor checksum, so one may be old or damaged: this
     * reads until two in a row agree.
     */
    CompletableFuture<ChannelData> readVerified(Exchange exchange, int midiChannel) {
        AtomicReference<Optional<ChannelData>> earlier = new AtomicReference<>(Optional.empty());
        Supplier<CompletableFuture<Optional<ChannelData>>> readAndCompare = () -> read(exchange, midiChannel)
                .thenApply(data -> earlier.getAndSet(Optional.of(data)).filter(data::equals));
        return Retry.until(1 + ATTEMPTS, readAndCompare, Optional::isPresent)
                .thenApply(agreed -> agreed.orElseThrow(
                        () -> ControlException.refused("The unit's settings keep changing, or the line is noisy")));
    }

    /** When a channel comes or goes, others may have done so too. */
    private CompletableFuture<Reply> ask(Exchange exchange, int midiChannel) {
        return exchange.ask(inquiry(midiChannel).tried(ATTEMPTS)).thenApply(reply -> {
            if (note(reply)) {
                exchange.context().reconnect();
            }
            return reply;
        });
    }

    /** Returns whether this is news. */
    private boolean note(Reply reply) {
        return reply instanceof ChannelData ? unowned.remove(reply.midiChannel()) : unowned.add(reply.midiChannel());
    }

    private void review(DriverContext context) {
        if (unowned.size() == midiChannels.size()) {
            throw ControlException.absent(Message.of("protea.absent", MidiChannels.format(midiChannels)));
        }
        if (unowned.isEmpty()) {
            context.clearWarning(WARNING);
        } else {
            context.warn(WARNING, Message.of("protea.unowned", MidiChannels.format(unowned)));
            lookAgainLater(context);
        }
    }

    /** Polling would not notice that a channel has come back which nobody watches. */
    private void lookAgainLater(DriverContext context) {
        context.later(LOOK_AGAIN, exchange -> {
            lookAgainLater(context);
            return exchange.each(List.copyOf(unowned), midiChannel -> ask(exchange, midiChannel));
        });
    }
}
