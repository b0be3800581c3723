/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.ashlyne.protocol;

import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.ToIntFunction;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.DriverContext;
import org.openhab.binding.proaudio.internal.driver.Requester;
import org.openhab.binding.proaudio.internal.driver.retry.Retry;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.OptionId;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.WireOption;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.wire.Packer;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.wire.ReadTags;

/**
 * Reads many options from a unit that may cut a long reply short, or garble the reply to one option. Either makes the
 * whole read fail, so the poller could not tell which option is ignored. The read is halved until the cause is found. A
 * failure counts only while heartbeats show that the link loses nothing.
 */
@NonNullByDefault
final class SplittingReader {
    /** The longest option, with room to spare. No unit could work with less. */
    private static final int LEAST_CAPACITY = 300;

    private static final int ATTEMPTS = 3;
    private static final int FAILURES_TO_DROP = 3;
    private static final int DROPS_TO_GIVE_UP_A_KIND = 3;
    private static final int RETRIED_AT_ONCE = 4;
    private static final Duration RETRY = Duration.ofSeconds(30);

    /** Reads in a series get more rounds, since one loss fails the whole series, whereas a poll is repeated anyway. */
    private static final int ROUNDS_IN_A_SERIES = 3;

    private final Servers servers;
    private final Set<WireOption> dropped = new LinkedHashSet<>();
    private final Set<WireOption> provenGood = new HashSet<>();
    private final BitSet answeredKinds = new BitSet();
    private int capacity = Servers.CAPACITY;

    SplittingReader(Servers servers) {
        this.servers = servers;
    }

    /** How many bytes of options the unit is trusted to send in one reply. */
    int capacity() {
        return capacity;
    }

    /** The options that are no longer asked for together with others. */
    Set<WireOption> dropped() {
        return Collections.unmodifiableSet(dropped);
    }

    /** Reads any number of options, in as few datagrams as they fit in. */
    CompletableFuture<Map<WireOption, WireOption>> readAll(
            Requester requester, Collection<WireOption> addresses, ToIntFunction<WireOption> replyLength) {
        return new Pass(requester, new LinkedHashSet<>(addresses), replyLength, true).run();
    }

    CompletableFuture<Map<WireOption, WireOption>> poll(
            Requester requester, Set<WireOption> addresses, ToIntFunction<WireOption> replyLength) {
        return addresses.size() == 1
                ? servers.read(requester, addresses)
                : new Pass(requester, addresses, replyLength, false).run();
    }

    /**
     * What spoilt a reply may pass, so dropped options are tried again in turn, and the unit is surveyed if one works.
     */
    void retryLater(DriverContext context) {
        context.later(RETRY, exchange -> {
            retryLater(context);
            return exchange.each(dropped.stream().limit(RETRIED_AT_ONCE).toList(), address -> {
                if (dropped.remove(address)) {
                    dropped.add(address);
                }
                return servers.readInSeries(exchange, Set.of(address), 1)
                        .thenAccept(replies -> {
                            dropped.removeIf(other -> kind(other) == kind(address));
                            context.reconnect();
                        })
                        .exceptionallyCompose(ControlException.onTimeout(CompletableFuture::allOf));
            });
        });
    }

    /** The same for an option or DSP function on all channels. */
    private static int kind(WireOption address) {
        return switch (address.id()) {
            case OptionId.DSP_PARAMETERS -> 1 << Byte.SIZE | address.at(2);
            case OptionId.DSP_METERS -> 2 << Byte.SIZE | address.at(2);
            default -> address.id();
        };
    }

    private long dropsLike(WireOption address) {
        return dropped.stream().filter(other -> kind(other) == kind(address)).count();
    }

    private boolean isSuspect(WireOption address) {
        return !dropped.isEmpty() && !provenGood.contains(address) && dropsLike(address) > 0;
    }

    /** One call's reads, and what they have brought. */
    private final class Pass {
        private final Requester requester;
        private final ToIntFunction<WireOption> replyLength;
        private final boolean series;
        private final Set<WireOption> all;
        private final Map<WireOption, WireOption> replies;
        private boolean first = true;

        Pass(Requester requester, Set<WireOption> all, ToIntFunction<WireOption> replyLength, boolean series) {
            this.requester = requester;
            this.replyLength = replyLength;
            this.series = series;
            this.all = all;
            replies = new HashMap<>(2 * all.size());
        }

        CompletableFuture<Map<WireOption, WireOption>> run() {
            return readLoad(List.copyOf(all), ATTEMPTS).thenApply(done -> replies);
        }

        private CompletableFuture<Void> readPacked(Collection<WireOption> addresses, int attempts) {
            return requester.each(
                    Packer.pack(addresses, Set::of, replyLength, capacity), load -> readLoad(load.items(), attempts));
        }

        /** Goes by what has been learnt since the load was packed. */
        private CompletableFuture<Void> readLoad(List<WireOption> load, int attempts) {
            if (load.size() > 1 && size(load) > capacity) {
                return readPacked(load, attempts);
            }
            List<WireOption> suspects = new ArrayList<>();
            List<WireOption> others = new ArrayList<>(load.size());
            for (WireOption address : load) {
                if (!dropped.contains(address)) {
                    (isSuspect(address) ? suspects : others).add(address);
                }
            }
            return (others.isEmpty() ? CompletableFuture.completedFuture(false) : isSpoilt(others, attempts, 1))
                    .thenCompose(spoilt -> spoilt ? findCause(others) : CompletableFuture.allOf())
                    .thenCompose(done -> requester.each(suspects, this::readSuspect));
        }

        private CompletableFuture<Void> findCause(List<WireOption> spoilt) {
            if (spoilt.size() == 1) {
                return dropIfSpoilt(spoilt.get(0), FAILURES_TO_DROP);
            }
            int half = spoilt.size() / 2;
            return readLoad(spoilt.subList(0, half), 1)
                    .thenCompose(done -> readLoad(spoilt.subList(half, spoilt.size()), 1))
                    .thenCompose(done -> shrinkIfTooLong(spoilt));
        }

        private CompletableFuture<Void> shrinkIfTooLong(List<WireOption> load) {
            int shorter = size(load) * 3 / 4;
            if (size(load) > capacity
                    || shorter < LEAST_CAPACITY
                    || load.stream().anyMatch(dropped::contains)) {
                return CompletableFuture.allOf();
            }
            return isSpoilt(load, 1, FAILURES_TO_DROP)
                    .thenAccept(spoilt -> capacity = spoilt ? Math.min(capacity, shorter) : capacity);
        }

        private CompletableFuture<Void> readSuspect(WireOption address) {
            if (dropsLike(address) >= DROPS_TO_GIVE_UP_A_KIND && !answeredKinds.get(kind(address))) {
                dropped.add(address);
                return CompletableFuture.allOf();
            }
            return dropIfSpoilt(address, 1);
        }

        private CompletableFuture<Void> dropIfSpoilt(WireOption address, int failures) {
            return isSpoilt(List.of(address), 1, failures)
                    .thenAccept(spoilt -> (spoilt ? dropped : provenGood).add(address));
        }

        private CompletableFuture<Boolean> isSpoilt(List<WireOption> load, int attempts, int failures) {
            return isSpoilt(load, attempts, failures, series ? ROUNDS_IN_A_SERIES : 1);
        }

        /** False once the load has been read. Times out where heartbeats are lost too. */
        private CompletableFuture<Boolean> isSpoilt(List<WireOption> load, int attempts, int failures, int rounds) {
            return Retry.isAnswered(read(load, attempts, ATTEMPTS)).thenCompose(read -> {
                if (read) {
                    return CompletableFuture.completedFuture(false);
                }
                return Retry.isAnswered(servers.proveLink(requester)).thenCompose(clean -> {
                    if (clean) {
                        return failures > 1
                                ? isSpoilt(load, 1, failures - 1, rounds)
                                : CompletableFuture.completedFuture(true);
                    }
                    if (rounds == 1) {
                        throw ControlException.timeout();
                    }
                    return isSpoilt(load, ATTEMPTS, failures, rounds - 1);
                });
            });
        }

        /** @param mixUps how often it asks again after a late reply to another read, which has none of these options */
        private CompletableFuture<Void> read(List<WireOption> load, int attempts, int mixUps) {
            Set<WireOption> addresses = load.size() == all.size() ? all : new LinkedHashSet<>(load);
            boolean isPoll = first && !series;
            first = false;
            return (isPoll ? servers.read(requester, addresses) : servers.readInSeries(requester, addresses, attempts))
                    .thenCompose(told -> {
                        List<WireOption> missing = new ArrayList<>();
                        for (WireOption address : load) {
                            answeredKinds.set(kind(address));
                            WireOption option = told.get(address);
                            if (option == null) {
                                missing.add(address);
                            } else {
                                replies.put(address, option);
                            }
                        }
                        // After a wrong length, the bytes of the next options may pass for one that nobody asked for.
                        boolean isOutOfStep = !missing.isEmpty()
                                && (missing.size() < load.size() || mixUps > 0)
                                && told.keySet().stream()
                                        .anyMatch(address ->
                                                !addresses.contains(address) && !address.equals(ReadTags.MARK));
                        return isOutOfStep ? read(missing, attempts, mixUps - 1) : CompletableFuture.allOf();
                    });
        }

        private int size(List<WireOption> load) {
            int size = 0;
            for (WireOption address : load) {
                size += Packer.size(address, replyLength);
            }
            return size;
        }
    }
}
