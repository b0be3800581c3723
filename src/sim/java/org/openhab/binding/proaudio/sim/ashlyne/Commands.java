/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.ashlyne;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.function.BiConsumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.sim.WriteAudit;

/** What each option of a set message does. Options that the product lacks are ignored, as the document says. */
@NonNullByDefault
final class Commands {
    private final AshlyNeModel model;
    private final Memory memory;
    private final Quirks quirks;
    private final WriteAudit audit;
    private final BiConsumer<Duration, Runnable> later;
    private int identifications;

    Commands(AshlyNeModel model, Memory memory, Quirks quirks, WriteAudit audit, BiConsumer<Duration, Runnable> later) {
        this.later = later;
        this.model = model;
        this.memory = memory;
        this.quirks = quirks;
        this.audit = audit;
    }

    int identifications() {
        return identifications;
    }

    /** Returns whether the document allows the option as it was sent. */
    boolean apply(int option, byte[] body) {
        if (option == 0x0A) {
            audit.stepReceived();
        } else if (option == 0x32) {
            audit.recallReceived();
        }
        return body.length >= Key.selectorLength(option) && execute(option, body);
    }

    private boolean execute(int option, byte[] body) {
        Key key = Key.of(option, body);
        byte[] data = Arrays.copyOfRange(body, Key.selectorLength(option), body.length);
        return switch (option) {
            case 0x0A -> data.length == 2 && step(key.at(1), key.at(2), data[0], data[1]);
            case 0x0D -> standby(key, data.length == 1 ? withRest(key, data) : data);
            case 0x10 -> store(key, data.length == 3 ? withDvcaFloor(data) : data);
            case 0x18 -> data.length == 1 && source(key, data[0]);
            case 0x1C -> data.length == 2 && pin(data[0] & 0xFF, data[1]);
            case 0x25 -> data.length == 19 && remote(key, data);
            case 0x2F -> key.hex().equals("2F FF AA") && clearFaults(key);
            case 0x31 -> data.length == 2 && data[1] == 0 && save((data[0] & 0xFF) + 1);
            case 0x32 -> data.length == 2 && recall((data[0] & 0xFF) + 1 - quirks.firstRecallNumber, data[1] != 0);
            case 0x70 -> data.length == 1 && identify(data[0]);
            case 0x81 ->
                quirks.mixerSupplement && (key.at(3) == 0x74 || key.at(3) == 0x75)
                        ? mix(key, ByteBuffer.wrap(data))
                        : store(key, data);
            default -> store(key, data);
        };
    }

    private boolean store(Key key, byte[] data) {
        return memory.layout(key)
                .map(layout -> {
                    boolean valid = layout.writable() && layout.allows(data);
                    if (valid) {
                        write(key, data);
                    }
                    return valid;
                })
                .orElse(true);
    }

    /** A level that a block merely carries along unchanged is not audited. */
    private void write(Key key, byte[] data) {
        Map<String, Double> before = Faders.of(key, memory.copy(key));
        memory.write(key, data);
        Faders.of(key, memory.copy(key)).forEach((fader, level) -> {
            if (!level.equals(before.get(fader))) {
                audit.gainWritten(level);
            }
        });
    }

    private byte[] withRest(Key key, byte[] start) {
        byte[] whole = memory.read(key, 0).orElse(start).clone();
        System.arraycopy(start, 0, whole, 0, start.length);
        return whole;
    }

    private boolean standby(Key key, byte[] data) {
        boolean valid = store(key, data);
        later.accept(quirks.supplyTime, memory::switchSupply);
        return valid;
    }

    private byte[] withDvcaFloor(byte[] data) {
        int word = ByteBuffer.wrap(data).getShort(1);
        return word == 0
                ? data
                : ByteBuffer.wrap(data)
                        .putShort(1, (short) Math.max(word, quirks.lowestDvcaWord))
                        .array();
    }

    private boolean source(Key key, byte source) {
        byte[] data = withRest(key, new byte[] {source});
        if (data.length == 2) {
            // No digital signal is simulated, so the automatic modes fall back to analog.
            data[1] = source <= 3 ? source : 1;
        }
        return store(key, data);
    }

    private boolean remote(Key key, byte[] data) {
        data[2] = memory.read(key, 0).orElse(data)[2];
        return store(key, data);
    }

    private boolean step(int type, int channel, int up, int amount) {
        if (up < 0 || up > 1 || amount < 0 || amount > 3) {
            return false;
        }
        int sign = up == 1 ? 1 : -1;
        // A step down names no level: one that the network holds up until after a recall lowers the preset's.
        BiConsumer<Key, byte[]> move = up == 1 ? this::write : memory::write;
        if (model.hasDsp() && !model.isPe()) {
            Key gain = Key.of(0x81, type, channel, DspLayouts.GAIN);
            memory.read(gain, 0).ifPresent(data -> {
                int word = ByteBuffer.wrap(data).getShort() + sign * (amount == 0 ? 5 : 10 * amount);
                word = word < 7692 && sign < 0 ? 0 : Math.max(7692, Math.min(8312, word));
                move.accept(gain, ByteBuffer.allocate(2).putShort((short) word).array());
            });
            return true;
        }
        Key attenuator = Key.of(0x09, type, channel);
        memory.read(attenuator, 0).ifPresent(data -> {
            int attenuation = Math.max(0, Math.min(41, data[0] & 0xFF) - sign * amount);
            move.accept(attenuator, new byte[] {(byte) (attenuation > 40 ? 255 : attenuation)});
        });
        return amount > 0;
    }

    private boolean pin(int number, byte state) {
        if (number < 1 || state < 0 || state > 1) {
            return false;
        }
        Key block = Key.of(0x48, (number - 1) / 4);
        if (memory.layout(block).isPresent()) {
            byte[] pins = memory.copy(block);
            pins[(number - 1) % 4] = state;
            memory.write(block, pins);
        }
        return true;
    }

    private boolean mix(Key key, ByteBuffer data) {
        boolean mute = key.at(3) == 0x74;
        if (key.at(1) != 0 || data.remaining() != (mute ? 8 : 6)) {
            return false;
        }
        Key mixer = Key.of(0x81, 0, key.at(2), DspLayouts.MIXER);
        if (memory.layout(mixer).isEmpty()) {
            return true;
        }
        byte[] sources = memory.copy(mixer);
        for (int source = 0; source < model.mixerWidth(); source++) {
            boolean chosen = (data.getInt(0) >> source & 1) == 1;
            if (mute && chosen) {
                sources[3 * source + 2] |= 1;
            } else if (mute && (data.getInt(4) >> source & 1) == 1) {
                sources[3 * source + 2] &= ~1;
            } else if (chosen) {
                data.get(4, sources, 3 * source, 2);
            }
        }
        return store(mixer, sources);
    }

    private boolean clearFaults(Key key) {
        memory.clearFaults();
        memory.announce(key.option(new byte[0]));
        return true;
    }

    private boolean save(int preset) {
        if (preset > model.presets()) {
            return false;
        }
        memory.save(preset);
        return true;
    }

    boolean recall(int preset, boolean muteOutputs) {
        if (preset < 1 || preset > model.presets()) {
            return false;
        }
        later.accept(quirks.loadingTime, () -> {
            memory.recall(preset, muteOutputs);
            memory.announce(Key.of(0x33).option(new byte[] {(byte) (preset - 1 + quirks.firstRecallNumber)}));
        });
        return true;
    }

    private boolean identify(byte light) {
        identifications += light == 0 ? 0 : 1;
        return true;
    }
}
