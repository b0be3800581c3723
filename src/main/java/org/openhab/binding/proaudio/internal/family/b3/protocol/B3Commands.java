/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.b3.protocol;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.Exchange;
import org.openhab.binding.proaudio.internal.driver.Requester;
import org.openhab.binding.proaudio.internal.driver.retry.Retry;
import org.openhab.binding.proaudio.internal.family.b3.protocol.wire.Address;
import org.openhab.binding.proaudio.internal.family.b3.protocol.wire.Frames;
import org.openhab.binding.proaudio.internal.family.b3.protocol.wire.Modules;
import org.openhab.binding.proaudio.internal.family.b3.protocol.wire.Section;
import org.openhab.binding.proaudio.internal.model.Catalog;
import org.openhab.binding.proaudio.internal.model.Group;
import org.openhab.binding.proaudio.internal.model.ValueException;
import org.openhab.binding.proaudio.internal.model.text.Ipv4;
import org.openhab.binding.proaudio.internal.model.text.Texts;

/**
 * What a unit can do besides holding parameters. Channels count from 1. A command is sent once, and its result
 * says whether the unit acknowledged it.
 */
@NonNullByDefault
public final class B3Commands {
    private static final int CLEAR_FEEDBACK = 7;
    private static final int SAVE_TRACKING = 0x12;

    private final Catalog<Field> catalog;
    private final BlockSupport blocks;
    private final int danteInputs;

    B3Commands(Catalog<Field> catalog, BlockSupport blocks, int danteInputs) {
        this.catalog = catalog;
        this.blocks = blocks;
        this.danteInputs = danteInputs;
    }

    public CompletableFuture<String> subscribe(
            Requester requester, int channel, String sourceChannel, String sourceDevice) {
        return deliver(
                requester, Frames.subscribe(receiver(channel), Texts.strip(sourceChannel), Texts.strip(sourceDevice)));
    }

    public CompletableFuture<String> unsubscribe(Requester requester, int channel) {
        return deliver(requester, Frames.unsubscribe(receiver(channel)));
    }

    public CompletableFuture<String> sendRs232(Requester requester, byte[] data) {
        return deliver(requester, Frames.sendRs232(data));
    }

    /** Turns the port to transmit first, since it sends nothing otherwise. */
    public CompletableFuture<String> sendRs485(Requester requester, byte[] data) {
        byte[] frame = Frames.sendRs485(data);
        return Retry.unlessSilent(requester.ask(
                        Requests.echoed(Frames.rs485Direction(true)).tried(2)))
                .thenCompose(echo -> deliver(requester, frame));
    }

    public CompletableFuture<String> setRs485Direction(Requester requester, boolean transmit) {
        return deliver(requester, Frames.rs485Direction(transmit));
    }

    public CompletableFuture<String> forwardUdp(Requester requester, String address, int port, byte[] data) {
        return deliver(requester, Frames.forwardUdp(octetsOf(address), port, data));
    }

    public CompletableFuture<String> clearFeedback(Requester requester, int input) {
        if (catalog.parameter(Group.input(input).id() + "#gain").isEmpty()) {
            throw new ValueException("The unit has no input " + input);
        }
        return deliver(requester, Frames.write(new Address.Module(Modules.FEEDBACK + input - 1, CLEAR_FEEDBACK), 1));
    }

    public CompletableFuture<String> saveTracking(Requester requester) {
        Address.Slot save = new Address.Slot(Section.TRACKING, SAVE_TRACKING, 0);
        return deliver(requester, Frames.writeBlock(save, List.of(1), blocks.form()));
    }

    public CompletableFuture<String> resetPreset(Requester requester) {
        return deliver(requester, Frames.resetPreset())
                .thenCompose(result -> requester.pause(Writer.SCENE_LOADING).thenApply(done -> result));
    }

    public CompletableFuture<String> setDebug(Requester requester, boolean on) {
        return deliver(requester, Frames.debug(on));
    }

    public CompletableFuture<String> writeBlock(Exchange exchange, BlockWrite block) {
        return deliver(exchange, block.frame(catalog, exchange, blocks.form()));
    }

    /** Sends both words as they are. The input and output modules are refused, so that {@code maxGain} holds. */
    public CompletableFuture<String> writeRaw(Requester requester, int module, int parameter, int first, int second) {
        if (module == Modules.INPUT || module == Modules.OUTPUT) {
            throw new ValueException("Module " + module + " holds the faders; use its channels or a block write");
        }
        return deliver(requester, Frames.raw(Frames.WRITE, module, parameter, first, second));
    }

    /** Gives both words of the reply, since it is not known which of them is the value. */
    public CompletableFuture<String> readRaw(Requester requester, int module, int parameter, int first) {
        return requester
                .ask(Requests.readRaw(module, parameter, first).tried(Requests.ATTEMPTS))
                .thenApply(reply -> reply.first() + " " + reply.second());
    }

    private int receiver(int channel) {
        if (danteInputs == 0) {
            throw new ValueException("The unit has no Dante inputs");
        }
        return Frames.within("Dante channel", channel, 1, danteInputs);
    }

    private static CompletableFuture<String> deliver(Requester requester, byte[] frame) {
        return Retry.unlessSilent(requester.ask(Requests.echoed(frame)))
                .thenApply(echo -> echo.isPresent() ? "acknowledged" : "sent");
    }

    private static byte[] octetsOf(String address) {
        try {
            return Ipv4.of(Texts.strip(address)).octets();
        } catch (IllegalArgumentException e) {
            throw new ValueException(String.valueOf(e.getMessage()));
        }
    }
}
