/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.powersoft.protocol;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.DriverContext;
import org.openhab.binding.proaudio.internal.driver.Exchange;
import org.openhab.binding.proaudio.internal.model.Alarm;
import org.openhab.binding.proaudio.internal.model.Group;

/** Reads the alarms by READALLALARMS2, or on a model that lacks it by READALLALARMS, which tells only the relays. */
@NonNullByDefault
final class Alarms {
    static final Call CALL = Call.of(Command.READALLALARMS2);

    private static final Map<Integer, String> GLOBAL = Map.of(
            0, "Mains phase error",
            1, "AD converter fault",
            2, "DA converter fault",
            3, "Auxiliary voltage fault",
            4, "Digital board over-temperature",
            5, "Power supply over-temperature",
            6, "Fan fault",
            7, "Moderate over-temperature",
            8, "High over-temperature");
    private static final Map<Integer, String> PER_CHANNEL = Map.of(
            0, "input clip",
            1, "thermal limiting",
            3, "over-temperature",
            4, "rail voltage fault",
            5, "auxiliary current fault",
            6, "other fault",
            7, "low load protection");
    private static final int INPUT_CLIP = 0;
    private static final Duration FIRST_RETRY = Duration.ofSeconds(10);
    private static final Duration RAREST_RETRY = Duration.ofMinutes(10);

    private final CallSender caller;
    private boolean newerAnswered;
    private boolean olderInUse;

    Alarms(CallSender caller) {
        this.caller = caller;
    }

    /** Once the newer command has answered, silence is a loss: falling back then would seem to clear the alarms. */
    CompletableFuture<Answer> read(Exchange exchange) {
        if (newerAnswered) {
            return readNewer(exchange);
        }
        if (olderInUse) {
            return readOlder(exchange);
        }
        return readNewer(exchange).exceptionallyCompose(CallSender.ifUnsupported(() -> fallBack(exchange)));
    }

    private CompletableFuture<Answer> fallBack(Exchange exchange) {
        return readOlder(exchange).thenApply(answer -> {
            olderInUse = true;
            retryNewer(exchange.context(), FIRST_RETRY);
            return answer;
        });
    }

    /** Lost datagrams look like a missing command, so the fallback is never final. */
    private void retryNewer(DriverContext context, Duration delay) {
        Duration longer = Collections.min(List.of(delay.multipliedBy(4), RAREST_RETRY));
        context.later(
                delay,
                exchange -> readNewer(exchange).whenComplete((answer, failure) -> {
                    if (!newerAnswered) {
                        retryNewer(context, longer);
                    }
                }));
    }

    private CompletableFuture<Answer> readNewer(Exchange exchange) {
        return caller.read(exchange, CALL).thenApply(answer -> {
            newerAnswered = true;
            return answer;
        });
    }

    private CompletableFuture<Answer> readOlder(Exchange exchange) {
        return caller.read(exchange, Call.of(Command.READALLALARMS));
    }

    static List<Alarm> active(Answer answer, int channels) {
        List<Alarm> active = new ArrayList<>();
        raised(answer, 4)
                .forEach(bit -> active.add(new Alarm(GLOBAL.getOrDefault(bit, "Amplifier: " + unknown(bit)), true)));
        for (int channel = 0; channel < channels; channel++) {
            active.addAll(ofChannel(answer, channel));
        }
        return active;
    }

    static boolean hasFault(Answer answer, int channel) {
        List<Alarm> active = ofChannel(answer, channel);
        return !active.isEmpty() && active.stream().anyMatch(Alarm::fault);
    }

    static boolean relay(Answer answer, int channel) {
        return answer.bit(1, channel);
    }

    /** The relay is an alarm of its own where no fault of the channel explains it. */
    private static List<Alarm> ofChannel(Answer answer, int channel) {
        List<Integer> bits = raised(answer, 8 + 4 * channel);
        if (bits.isEmpty() && !relay(answer, channel)) {
            return List.of();
        }
        Group group = Group.output(channel + 1);
        List<Alarm> active = new ArrayList<>();
        bits.forEach(
                bit -> active.add(Alarm.of(group, PER_CHANNEL.getOrDefault(bit, unknown(bit)), bit != INPUT_CLIP)));
        if (relay(answer, channel) && active.stream().noneMatch(Alarm::fault)) {
            active.add(Alarm.of(group, "alarm relay", true));
        }
        return active;
    }

    private static String unknown(int bit) {
        return "unknown alarm (bit " + bit + ")";
    }

    /** The bits that are set in the 32-bit word at the offset, if the answer has that word. */
    private static List<Integer> raised(Answer answer, int offset) {
        boolean present = answer.command() == CALL.command() && answer.size() >= offset + Integer.BYTES;
        List<Integer> bits = new ArrayList<>();
        for (int word = present ? answer.u16(offset) | answer.u16(offset + 2) << Short.SIZE : 0;
                word != 0;
                word &= word - 1) {
            bits.add(Integer.numberOfTrailingZeros(word));
        }
        return bits;
    }
}
