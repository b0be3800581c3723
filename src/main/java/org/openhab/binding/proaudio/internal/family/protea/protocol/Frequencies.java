/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.protea.protocol;

import java.time.Duration;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.Exchange;
import org.openhab.binding.proaudio.internal.driver.retry.Retry;
import org.openhab.binding.proaudio.internal.family.protea.protocol.Address.Field;
import org.openhab.binding.proaudio.internal.family.protea.protocol.Address.Route;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.text.Message;

/**
 * Reads and writes frequencies without trusting {@link Slot.Frequency}, whose layout the vendor's document does not
 * show. Each write starts with the unambiguous controller, and the unit's next data must agree.
 */
@NonNullByDefault
final class Frequencies {
    private static final int ATTEMPTS = 3;
    /** Three quick attempts can all be answered by replies to earlier inquiries. */
    private static final Duration LATE_REPLIES = Duration.ofSeconds(3);

    private static final String WARNING = "frequencies";

    private final MidiRing ring;
    private final Set<Route> refuted = EnumSet.noneOf(Route.class);
    private boolean filterLayoutProven;

    Frequencies(MidiRing ring) {
        this.ring = ring;
    }

    /** Whether a filter's frequency may be put into a system exclusive message as it is. */
    boolean isFilterLayoutProven() {
        return filterLayoutProven && !refuted.contains(Route.FILTER_FREQUENCY);
    }

    Map<String, String> findings() {
        Map<String, String> findings = new TreeMap<>();
        if (filterLayoutProven) {
            findings.put("filter frequencies", "read back as they were set by controller");
        }
        refuted.forEach(route -> findings.put(
                route == Route.FILTER_FREQUENCY ? "filter frequencies" : "shelf frequencies", "read back otherwise"));
        return findings;
    }

    /** Also takes a field that is no frequency. */
    Value read(Field field, ChannelData data) {
        boolean doubtful = field.route().isFrequency() && (refuted.contains(field.route()) || !fitsLayout(data));
        return doubtful ? Value.UNDEFINED : field.read(data);
    }

    CompletableFuture<Void> write(Exchange exchange, Field field, Value value) {
        int wanted = field.chart().encode(value);
        if (field.route() == Route.SHELF_FREQUENCY || wanted % 2 == 0) {
            return writeByController(exchange, field, wanted);
        }
        // The neighbour above, since 0 looks the same in every layout.
        return writeByController(exchange, field, wanted + 1)
                .thenCompose(agreed -> ring.readVerified(exchange, field.midiChannel()))
                .thenCompose(data -> {
                    exchange.sendNextSoonOrNever();
                    return exchange.send(Frames.filter(field.write(data, value), field.filter()));
                });
    }

    private CompletableFuture<Void> writeByController(Exchange exchange, Field field, int stored) {
        Supplier<CompletableFuture<ChannelData>> read = () -> ring.read(exchange, field.midiChannel());
        Supplier<CompletableFuture<Boolean>> write = () -> exchange.send(field.controllerFrame(stored))
                .thenCompose(sent -> read.get())
                .thenApply(data -> agrees(exchange, field, stored, data));
        return read.get()
                .thenCompose(before -> Retry.until(ATTEMPTS, write, taken -> taken)
                        .thenCompose(taken -> taken
                                ? CompletableFuture.allOf()
                                : exchange.pause(LATE_REPLIES)
                                        .thenCompose(passed -> read.get())
                                        .thenAccept(last -> judge(exchange, field, stored, before, last))));
    }

    /** Lost controllers change nothing and a recall more than the frequency, so neither tells of the layout. */
    private void judge(Exchange exchange, Field field, int stored, ChannelData before, ChannelData after) {
        if (!agrees(exchange, field, stored, after)) {
            throw fitsLayout(after) && !changedAlone(field, before, after)
                    ? ControlException.refused("The unit did not take the frequency")
                    : distrust(exchange, field.route());
        }
    }

    private boolean agrees(Exchange exchange, Field field, int stored, ChannelData data) {
        boolean agrees =
                fitsLayout(data) && field.read(data).equals(field.chart().decode(stored));
        if (agrees && stored != 0) {
            trust(exchange, field.route());
        }
        return agrees;
    }

    private static boolean changedAlone(Field field, ChannelData before, ChannelData after) {
        int offset = ((Slot.Frequency) field.slot()).offset();
        return !after.equals(before)
                && before.with(offset, after.at(offset), after.at(offset + 1)).equals(after);
    }

    private void trust(Exchange exchange, Route route) {
        filterLayoutProven |= route == Route.FILTER_FREQUENCY;
        if (refuted.remove(route) && refuted.isEmpty()) {
            exchange.context().clearWarning(WARNING);
        }
    }

    private ControlException distrust(Exchange exchange, Route route) {
        refuted.add(route);
        exchange.context().warn(WARNING, Message.of("protea.frequencies"));
        return ControlException.refused("The frequency was sent by controller, but the unit reports another");
    }

    private static boolean fitsLayout(ChannelData data) {
        return IntStream.rangeClosed(1, ChannelData.FILTERS)
                .map(filter -> new Slot.Frequency(ChannelData.filterOffset(filter)).read(data))
                .allMatch(stored -> Chart.FILTER_FREQUENCY.decode(stored).isDefined());
    }
}
