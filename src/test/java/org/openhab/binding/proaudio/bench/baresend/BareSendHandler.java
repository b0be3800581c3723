/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.bench.baresend;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.util.HexFormat;
import java.util.Map;
import org.openhab.core.library.types.OnOffType;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingStatus;
import org.openhab.core.thing.binding.BaseThingHandler;
import org.openhab.core.types.Command;

/** The least that a handler can do: it sends bytes that were made beforehand, and neither queues nor listens. */
final class BareSendHandler extends BaseThingHandler {
    private volatile Sender sender;

    private record Sender(DatagramChannel socket, InetSocketAddress target, byte[] on, byte[] off) {}

    BareSendHandler(Thing thing) {
        super(thing);
    }

    @Override
    public void initialize() {
        Map<String, Object> settings = getConfig().getProperties();
        try {
            sender = new Sender(
                    DatagramChannel.open().bind(new InetSocketAddress("127.0.0.1", 0)),
                    new InetSocketAddress("127.0.0.1", ((Number) settings.get("port")).intValue()),
                    HexFormat.of().parseHex((String) settings.get("on")),
                    HexFormat.of().parseHex((String) settings.get("off")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        updateStatus(ThingStatus.ONLINE);
    }

    @Override
    public void handleCommand(ChannelUID channel, Command command) {
        if (command instanceof OnOffType) {
            try {
                sender.socket()
                        .send(ByteBuffer.wrap(command == OnOffType.ON ? sender.on() : sender.off()), sender.target());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    @Override
    public void dispose() {
        try {
            sender.socket().close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
