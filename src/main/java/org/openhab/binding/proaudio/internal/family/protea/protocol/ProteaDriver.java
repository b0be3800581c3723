/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.protea.protocol;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.CheckupQuestions;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.Delivery;
import org.openhab.binding.proaudio.internal.driver.Driver;
import org.openhab.binding.proaudio.internal.driver.DriverContext;
import org.openhab.binding.proaudio.internal.driver.Exchange;
import org.openhab.binding.proaudio.internal.driver.Identity;
import org.openhab.binding.proaudio.internal.driver.Pacing;
import org.openhab.binding.proaudio.internal.driver.Read;
import org.openhab.binding.proaudio.internal.family.protea.protocol.Address.Field;
import org.openhab.binding.proaudio.internal.model.Catalog;
import org.openhab.binding.proaudio.internal.model.Group;
import org.openhab.binding.proaudio.internal.model.Numeric;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.Text;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.text.Message;
import org.openhab.binding.proaudio.internal.settings.Settings;

/** Ashly Protea 4.24PS and 2.24PS. A unit acknowledges nothing, so every write is confirmed by an inquiry. */
@NonNullByDefault
public final class ProteaDriver implements Driver<Address> {
    public static final String THING_TYPE = "ashly-protea";

    static final Map<String, String> PROPERTIES = Map.of(Identity.VENDOR, "Ashly");

    private static final Text NAME = new Text(ChannelData.NAME_LENGTH, ' ', 'z');
    /** The document does not say how long a unit takes to load or store a preset. */
    private static final Duration MEMORY_TIME = Duration.ofMillis(500);

    private final List<Integer> midiChannels;
    private final int sceneFamily;
    private final int baudRate;
    private final List<List<Parameter<Address>>> outputs = new ArrayList<>();
    private final Catalog<Address> catalog;
    private final ReplyParser parser = new ReplyParser();
    private final MidiRing ring;
    private final Frequencies frequencies;
    private long missedReplies;

    /** The baud rate is 0 behind a serial server. */
    public ProteaDriver(Settings settings, int baudRate) {
        this.baudRate = baudRate;
        midiChannels = MidiChannels.of(settings);
        sceneFamily = settings.integer("sceneFamily", 1, 2).orElse(Frames.FAMILY);
        ring = new MidiRing(midiChannels);
        frequencies = new Frequencies(ring);

        midiChannels.forEach(midiChannel -> outputs.add(OutputTable.of(outputs.size() + 1, midiChannel)));
        List<Parameter<Address>> all = new ArrayList<>();
        Address scene = new Address.Scene();
        all.add(Parameter.everyday(Group.DEVICE, Role.PRESET, scene, Numeric.whole(1, Frames.SCENES))
                .writeOnly());
        outputs.forEach(all::addAll);
        catalog = new Catalog<>(all);
    }

    @Override
    public Catalog<Address> setUpFor(Identity identity) {
        return catalog;
    }

    @Override
    public Catalog<Address> largestCatalog() {
        return catalog;
    }

    @Override
    public Pacing pacing() {
        return MidiRing.pacing(baudRate);
    }

    @Override
    public CompletableFuture<Identity> connect(Exchange exchange) {
        parser.forgetOtherModels();
        return ring.connect(exchange).thenApply(done -> new Identity(PROPERTIES, Map.of()));
    }

    @Override
    public CompletableFuture<?> ping(Exchange exchange) {
        return ring.ping(exchange);
    }

    @Override
    public Message silence(String peer) {
        return Message.of(parser.hasHeardOtherModel() ? "protea.other-model" : "protea.silent", peer);
    }

    @Override
    public List<Read<Address>> plan(List<Parameter<Address>> parameters) {
        return Read.per(
                parameters,
                address -> ((Address.OnChannel) address).midiChannel(),
                (exchange, midiChannel, asked) ->
                        ring.read(exchange, midiChannel).thenAccept(data -> report(exchange, data)));
    }

    @Override
    public CompletableFuture<Delivery> write(Exchange exchange, Parameter<Address> parameter, Value value) {
        CompletableFuture<Void> sent = parameter.address() instanceof Field field
                ? ring.requireOwner(exchange, field.midiChannel()).thenCompose(owned -> write(exchange, field, value))
                : recallScene(exchange, value.asInt());
        return sent.thenApply(done -> parameter.role() == Role.PRESET ? Delivery.PENDING : Delivery.SENT);
    }

    /** A scene names no MIDI channel. */
    @Override
    public boolean recallsWholeLine(Parameter<Address> preset) {
        return preset.address() instanceof Address.Scene;
    }

    /** The filter message carries frequency, bandwidth and level together. */
    @Override
    public Object block(Parameter<Address> parameter) {
        if (parameter.address() instanceof Field field) {
            return List.of(field.midiChannel(), field.filter() > 0 ? field.filter() : field.slot());
        }
        return parameter.id();
    }

    @Override
    public Map<String, String> findings() {
        return frequencies.findings();
    }

    @Override
    public CheckupQuestions checkupQuestions() {
        return new ProteaCheckupQuestions();
    }

    @Override
    public void received(byte[] bytes, DriverContext context) {
        parser.parse(bytes).forEach(context::offer);
    }

    @Override
    public void resync() {
        missedReplies++;
        parser.reset();
    }

    public WorkingSettings workingSettings(int output) {
        return new WorkingSettings(ring, frequencies, midiChannelOf(output), outputs.get(output - 1));
    }

    /** Overwrites a preset with the output's working settings. Fails unless the unit then shows number and name. */
    public CompletableFuture<Void> savePreset(Exchange exchange, int output, int preset, String name) {
        int midiChannel = midiChannelOf(output);
        Chart.PRESET.scale().accept(Value.of(preset));
        NAME.accept(Value.of(name));
        return ring.read(exchange, midiChannel)
                .thenCompose(present -> accessMemory(exchange, Frames.save(midiChannel, preset, name)))
                .thenCompose(sent -> ring.read(exchange, midiChannel))
                .thenAccept(data -> {
                    if (data.at(ChannelData.PRESET) + 1 != preset
                            || !data.name().equals(name.strip())) {
                        throw ControlException.refused("The save was sent, but the unit does not show that preset");
                    }
                });
    }

    private CompletableFuture<Void> write(Exchange exchange, Field field, Value value) {
        int stored = field.chart().encode(value);
        return switch (field.route()) {
            case CONTROLLER -> exchange.send(field.controllerFrame(stored));
            case FILTER_FREQUENCY, SHELF_FREQUENCY -> frequencies.write(exchange, field, value);
            case DELAY_MESSAGE -> exchange.send(Frames.delay(field.midiChannel(), stored));
            case PROGRAM_CHANGE -> accessMemory(exchange, Frames.programChange(field.midiChannel(), value.asInt()));
        };
    }

    /**
     * Nothing confirms a scene, and one that is lost would let the music play on at an announcement's level. So the
     * loop must answer just before it, and afterwards without a miss or with another preset.
     */
    private CompletableFuture<Void> recallScene(Exchange exchange, int scene) {
        return ring.ping(exchange).thenCompose(before -> {
            long missedBefore = missedReplies;
            return accessMemory(exchange, Frames.scene(sceneFamily, scene))
                    .thenCompose(loaded -> ring.ping(exchange))
                    .thenAccept(after -> {
                        if (missedReplies != missedBefore && !showsOtherPreset(before, after)) {
                            throw ControlException.unconfirmed("The scene may have been lost on the loop");
                        }
                    });
        });
    }

    private static boolean showsOtherPreset(Reply before, Reply after) {
        return before instanceof ChannelData earlier
                && after instanceof ChannelData later
                && earlier.at(ChannelData.PRESET) != later.at(ChannelData.PRESET);
    }

    private void report(Exchange exchange, ChannelData data) {
        for (Parameter<Address> parameter : outputs.get(midiChannels.indexOf(data.midiChannel()))) {
            exchange.report(
                    parameter,
                    parameter.address() instanceof Field field ? frequencies.read(field, data) : Value.of(data.name()));
        }
    }

    private int midiChannelOf(int output) {
        if (output < 1 || output > midiChannels.size()) {
            throw ControlException.refused("There is no output " + output + "; expected 1 to " + midiChannels.size());
        }
        return midiChannels.get(output - 1);
    }

    private static CompletableFuture<Void> accessMemory(Exchange exchange, byte[] frame) {
        return exchange.send(frame).thenCompose(sent -> exchange.pause(MEMORY_TIME));
    }
}
