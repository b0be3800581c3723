/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.ashlyne.protocol;

import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.Exchange;
import org.openhab.binding.proaudio.internal.driver.Identity;
import org.openhab.binding.proaudio.internal.driver.Request;
import org.openhab.binding.proaudio.internal.driver.Requester;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.MacAddress;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.OptionId;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.Product;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.WireOption;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.wire.Frames;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.wire.Login;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.wire.ReadTags;

/** Requests to a unit's get and set servers. */
@NonNullByDefault
final class Servers {
    /** What is left of a reply for the options that are wanted. */
    static final int CAPACITY = Frames.READ_CAPACITY - ReadTags.RESERVE;

    private static final Duration TIMEOUT = Duration.ofMillis(400);
    private static final Duration SLOW_TIMEOUT = Duration.ofSeconds(2);
    private static final int ATTEMPTS = 3;
    private static final int BEATS_OF_A_CLEAN_LINK = 3;
    private static final WireOption NAME = WireOption.of(OptionId.DEVICE_NAME);
    private static final WireOption AMP_MODE = WireOption.of(OptionId.AMP_MODE);

    private final MacAddress mac;
    private final Login login;
    private final ReadTags marks = new ReadTags();
    private final SplittingReader splittingReader = new SplittingReader(this);
    private final Map<WireOption, WireOption> lastTold = new HashMap<>();

    /** Who a unit says it is. */
    record Introduction(Product product, String name, Map<String, String> properties) {}

    Servers(MacAddress mac, Login login) {
        this.mac = mac;
        this.login = login;
    }

    static CompletableFuture<MacAddress> askForMac(Requester requester) {
        return requester
                .ask(Request.of(Frames.macQuery(), Frames.MacAnswer.class, answer -> true)
                        .within(TIMEOUT)
                        .tried(2)
                        .orLate())
                .thenApply(Frames.MacAnswer::mac);
    }

    static boolean isUpdate(Frames.Values values) {
        return values.source() == Frames.WORKING_SETTINGS && ReadTags.in(values) == 0;
    }

    MacAddress mac() {
        return mac;
    }

    CompletableFuture<?> heartbeat(Requester requester) {
        return requester.ask(beat());
    }

    /** Times out unless a few heartbeats in a row are answered at the first attempt. */
    CompletableFuture<Void> proveLink(Requester requester) {
        return requester.each(Collections.nCopies(BEATS_OF_A_CLEAN_LINK, beat().tried(1)), requester::ask);
    }

    private Request<Frames.Values> beat() {
        return values(
                Frames.heartbeat(mac),
                Frames.WORKING_SETTINGS,
                reply -> ReadTags.in(reply) == 0 && isWithin(reply, Set.of()));
    }

    CompletableFuture<Introduction> introduce(Requester requester) {
        return introduce(requester, List.of(NAME, AMP_MODE));
    }

    /** For a unit that answers heartbeats but no introduction, since one of the other options may spoil that. */
    CompletableFuture<Introduction> introduceBriefly(Requester requester) {
        return introduce(requester, List.of());
    }

    private CompletableFuture<Introduction> introduce(Requester requester, List<WireOption> extras) {
        Request<Frames.Values> request = values(
                Frames.get(mac, Frames.WORKING_SETTINGS, ReadTags.after(extras, ReadTags.INTRODUCTION)),
                Frames.WORKING_SETTINGS,
                reply -> marks.mayIntroduce(reply) && isWithin(reply, Set.of()));
        return requester.ask(request).thenApply(reply -> {
            marks.learnFrom(reply);
            return introduction(byAddress(reply));
        });
    }

    /** Those of the options that the unit has, by their address. Their replies must fit {@link #CAPACITY}. */
    CompletableFuture<Map<WireOption, WireOption>> read(Requester requester, Set<WireOption> addresses) {
        return read(requester, addresses, marks.next(addresses), ATTEMPTS);
    }

    private CompletableFuture<Map<WireOption, WireOption>> read(
            Requester requester, Set<WireOption> addresses, int markCount, int attempts) {

        List<WireOption> wanted = ReadTags.after(addresses, markCount);
        Predicate<Frames.Values> answers = reply -> ReadTags.in(reply) == markCount && isWithin(reply, addresses);
        return requester
                .ask(values(Frames.get(mac, Frames.WORKING_SETTINGS, wanted), Frames.WORKING_SETTINGS, answers)
                        .tried(attempts))
                .thenApply(reply -> {
                    reply.options().forEach(this::noteTold);
                    return byAddress(reply);
                });
    }

    /** For a read among many, whose marks must differ from those of the polls. */
    CompletableFuture<Map<WireOption, WireOption>> readInSeries(
            Requester requester, Set<WireOption> addresses, int attempts) {
        return read(requester, addresses, marks.nextInSeries(), attempts);
    }

    /** The way to read options that the unit may never have been asked for, or more than fit one reply. */
    SplittingReader splittingReader() {
        return splittingReader;
    }

    /** The options whose change shows that a recall has loaded, as they were last read or pushed. */
    Map<WireOption, WireOption> lastTold() {
        return Map.copyOf(lastTold);
    }

    void noteTold(WireOption option) {
        WireOption address = option.address();
        if (Recall.showsRecall(address) && !option.equals(lastTold.get(address))) {
            lastTold.put(address, option);
        }
    }

    /** Updates never name a preset, so this needs no marks. */
    CompletableFuture<Map<WireOption, WireOption>> readStored(Requester requester, int preset, WireOption address) {
        return requester.ask(stored(preset, Set.of(address))).thenApply(Servers::byAddress);
    }

    /** Asks once, since a unit may not serve stored presets at all. */
    CompletableFuture<Map<WireOption, WireOption>> peekAtStored(
            Requester requester, int preset, Set<WireOption> addresses) {
        return requester.ask(stored(preset, addresses).tried(1)).thenApply(Servers::byAddress);
    }

    private Request<Frames.Values> stored(int preset, Set<WireOption> addresses) {
        return values(Frames.get(mac, preset, List.copyOf(addresses)), preset, reply -> isWithin(reply, addresses));
    }

    /** For options that set an absolute value, so that a second copy changes nothing. */
    CompletableFuture<Void> write(Exchange exchange, WireOption... options) {
        return set(exchange, List.of(options), TIMEOUT, ATTEMPTS);
    }

    CompletableFuture<Void> writeWithoutRepeat(Exchange exchange, WireOption option) {
        return set(exchange, List.of(option), TIMEOUT, 1);
    }

    CompletableFuture<Void> writeOnce(Exchange exchange, WireOption option) {
        return set(exchange, List.of(option), SLOW_TIMEOUT, 1);
    }

    /** For an option that is also written by itself, where a refusal is reported. */
    Request<?> setOnce(List<WireOption> options) {
        return setRequest(options).within(TIMEOUT);
    }

    private CompletableFuture<Void> set(Exchange exchange, List<WireOption> options, Duration timeout, int attempts) {
        return exchange.ask(setRequest(options).within(timeout).tried(attempts).orLate())
                .thenAccept(reply -> login.judge(reply, !options.isEmpty(), exchange.context()));
    }

    private Request<Frames.Acknowledgment> setRequest(List<WireOption> options) {
        int number = login.nextNumber();
        return Request.of(
                Frames.set(mac, login.credentials(), number, options),
                Frames.Acknowledgment.class,
                reply -> reply.mac().equals(mac) && reply.number() == number);
    }

    private Request<Frames.Values> values(byte[] frame, int source, Predicate<Frames.Values> answers) {
        return Request.of(
                        frame,
                        Frames.Values.class,
                        reply -> reply.mac().equals(mac) && reply.source() == source && answers.test(reply))
                .within(TIMEOUT)
                .tried(ATTEMPTS);
    }

    private Introduction introduction(Map<WireOption, WireOption> replies) {
        Product product = Product.of(replies.getOrDefault(ReadTags.MARK, ReadTags.MARK));
        WireOption mode = replies.getOrDefault(AMP_MODE, AMP_MODE);
        WireOption name = replies.getOrDefault(NAME, NAME);
        Map<String, String> properties = new HashMap<>(Map.of(
                Identity.VENDOR,
                "Ashly",
                Identity.MODEL,
                product.name(mode.length() > 0 ? mode.at(0) : 0),
                Identity.FIRMWARE,
                product.firmware(),
                Identity.MAC_ADDRESS,
                mac.toString(),
                "hardwareOptions",
                product.options()));
        properties.values().removeIf(String::isEmpty);
        return new Introduction(product, name.text(0, name.length()), properties);
    }

    /** Whether it names only channels and blocks that were asked for. Unknown options name none, so they pass. */
    private static boolean isWithin(Frames.Values reply, Set<WireOption> asked) {
        for (WireOption option : reply.options()) {
            WireOption address = option.address();
            if (address.length() > 0 && !asked.contains(address)) {
                return false;
            }
        }
        return true;
    }

    private static Map<WireOption, WireOption> byAddress(Frames.Values reply) {
        Map<WireOption, WireOption> options = new HashMap<>(2 * reply.options().size());
        reply.options().forEach(option -> options.putIfAbsent(option.address(), option));
        return options;
    }
}
