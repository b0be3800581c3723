/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.demo;

import java.io.PrintStream;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.demo.host.ThingListener;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingStatus;
import org.openhab.core.thing.ThingStatusInfo;
import org.openhab.core.thing.ThingUID;
import org.openhab.core.types.State;

/** Prints events, and each status and state that differs from the one before. */
@NonNullByDefault
final class ChangePrinter implements ThingListener {
    private static final Duration QUIET = Duration.ofSeconds(1);

    private final Map<ChannelUID, State> states = new ConcurrentHashMap<>();
    private final Map<ThingUID, ThingStatusInfo> statuses = new ConcurrentHashMap<>();
    private final PrintStream out;
    private volatile boolean printingStates;

    ChangePrinter(PrintStream out) {
        this.out = out;
    }

    /** Lets the first values of all channels pass unprinted, since hundreds of them would bury the prompt. */
    void skipFirstValues() throws InterruptedException {
        int known;
        do {
            known = states.size();
            Thread.sleep(QUIET.toMillis());
        } while (states.size() > known);
        printingStates = true;
    }

    @Override
    public void statusChanged(ThingUID thing, ThingStatusInfo status) {
        boolean settled = status.getStatus() == ThingStatus.ONLINE || status.getStatus() == ThingStatus.OFFLINE;
        if (settled && !status.equals(statuses.put(thing, status))) {
            out.println(thing.getId() + " is " + status);
        }
    }

    @Override
    public void stateUpdated(ChannelUID channel, State state) {
        State before = states.put(channel, state);
        if (printingStates && !isMeter(channel) && !state.equals(before)) {
            print(channel, "= " + state);
        }
    }

    @Override
    public void triggered(ChannelUID channel, String event) {
        print(channel, "fired " + event);
    }

    @Override
    public void thingUpdated(Thing thing) {}

    static boolean isMeter(ChannelUID channel) {
        return channel.getId().matches("(.*#)?level");
    }

    private void print(ChannelUID channel, String text) {
        out.println(channel.getThingUID().getId() + " " + channel.getId() + " " + text);
    }
}
