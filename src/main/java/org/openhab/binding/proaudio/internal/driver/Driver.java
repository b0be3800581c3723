/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.driver;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Catalog;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.text.Message;

/**
 * The protocol of one family, for one device. Queues, limits, polling, read-backs and liveness are done for it.
 * Calls, and the completions of the futures it is given, come one at a time, so it needs no locks and must not block.
 *
 * @param <A> how the family addresses a parameter on the wire
 */
@NonNullByDefault
public interface Driver<A> extends Protocol {
    /**
     * Sets the driver up for the device that the identity describes, and gives that device's parameters. Called first
     * with what was stored or {@link Identity#UNKNOWN}, then after each {@link #connect}.
     */
    Catalog<A> setUpFor(Identity identity);

    /** The parameters of the largest device that fits the settings, to tell a misspelt pattern from an absent block. */
    Catalog<A> largestCatalog();

    /** Asks the device who it is. Changes no audio setting. Repeated until it succeeds. */
    CompletableFuture<Identity> connect(Exchange exchange);

    /** For a family that reports a serial number or MAC address: the check that {@link #connect} must apply first. */
    default Optional<KnownUnit> knownUnit() {
        return Optional.empty();
    }

    /** Reads the serial number or MAC address. Not needed where a unit ignores frames addressed to another. */
    default Optional<Job<Optional<String>>> unitIdRead() {
        return Optional.empty();
    }

    /**
     * Whether the reads of {@link #plan} apply {@link #knownUnit} themselves, so that {@link #unitIdRead} is needed
     * only before commands.
     */
    default boolean readsCheckTheUnit() {
        return false;
    }

    /** The cheapest request that a living device always answers. */
    CompletableFuture<?> ping(Exchange exchange);

    /** The likely causes of silence, for the thing's status. */
    Message silence(String peer);

    /** The fewest reads that report these parameters. They run one after the other. */
    List<Read<A>> plan(List<Parameter<A>> parameters);

    /**
     * Changes one parameter. Unless it is a preset, this may be called again if the device did not obey.
     *
     * @param value on a step of the parameter's scale and within all limits
     */
    CompletableFuture<Delivery> write(Exchange exchange, Parameter<A> parameter, Value value);

    /** Moves a fader from the level just read. For devices with a step command; never called twice for one step. */
    default CompletableFuture<Delivery> step(Exchange exchange, Parameter<A> fader, Value from, Value to) {
        return write(exchange, fader, to);
    }

    /** Writes to equal blocks never overlap. Where a message carries several parameters, they share a block. */
    default Object block(Parameter<A> parameter) {
        return parameter.id();
    }

    /** Whether the device drops a write to this fader while the fader's strip is muted. */
    default boolean ignoresWhileMuted(Parameter<A> fader) {
        return false;
    }

    /** Whether every unit of the family on the line obeys this recall, also those of other things. */
    default boolean recallsWholeLine(Parameter<A> preset) {
        return false;
    }

    /** Whether the device reports changes of this parameter unasked, so that it need only seldom be polled. */
    default boolean pushes(Parameter<A> parameter) {
        return false;
    }

    /** For the check-up's report: how the unit has behaved in use where the vendor's document is unclear, by topic. */
    default Map<String, String> findings() {
        return Map.of();
    }

    /**
     * Whether nothing may be sent to the device now, as while it restarts. A check-up asks this of the thing's driver.
     */
    default boolean needsQuiet(long now) {
        return false;
    }

    /** What a check-up may send to this family, and what it looks for. */
    default CheckupQuestions checkupQuestions() {
        return CheckupQuestions.NONE;
    }

    /** Takes a datagram, or the next piece of a stream, which on a shared line may be meant for another device. */
    void received(byte[] bytes, DriverContext context);
}
