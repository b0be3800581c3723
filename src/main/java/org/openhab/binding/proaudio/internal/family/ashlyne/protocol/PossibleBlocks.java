/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.ashlyne.protocol;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.Block;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.DspLayouts;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.Layout;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.OptionId;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.Product;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.UnitLayouts;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.WireOption;
import org.openhab.binding.proaudio.internal.model.Group;

/** Every block that a unit of some size might have, in the order in which users see them. */
@NonNullByDefault
final class PossibleBlocks {
    static final int OUTPUT = 0;
    static final int INPUT = 1;
    static final int GAIN = 0x17;
    static final int MIXER = 0x13;
    private static final int DVCAS = 4;
    private static final int LOGIC_BLOCKS = 6;
    private static final int AES_RECEIVERS = 4;
    private static final int COBRANET_BUNDLES = 4;
    private static final int COBRANET_CHANNELS = 8;
    private static final int REMOTE_FADERS = 16;
    private static final Group MATRIX = new Group("matrix", "Matrix");
    private static final Group LOGIC = new Group("logic", "Logic");
    private static final Group REMOTE = new Group("remote", "Remote");
    private static final Group COBRANET = new Group("cobranet", "CobraNet");

    private final List<Block.Alternatives> all = new ArrayList<>();
    private final Product product;
    private final TableSettings tableSettings;

    /** One input or output. */
    private record Strip(Group group, int type, int index) {
        Block option(String prefix, int id, Layout layout) {
            return new Block(group, prefix, WireOption.of(id, type, index), layout);
        }

        Block function(String prefix, int function, Layout layout) {
            return new Block(group, prefix, WireOption.of(OptionId.DSP_PARAMETERS, type, index, function), layout);
        }

        Block meters(String prefix, int function, Layout layout) {
            return new Block(group, prefix, WireOption.of(OptionId.DSP_METERS, type, index, function), layout);
        }
    }

    private PossibleBlocks(Product product, TableSettings tableSettings) {
        this.product = product;
        this.tableSettings = tableSettings;
    }

    static List<Block.Alternatives> of(Product product, int inputs, int outputs, TableSettings tableSettings) {
        PossibleBlocks blocks = new PossibleBlocks(product, tableSettings);
        blocks.device();
        IntStream.range(0, outputs).forEach(index -> blocks.strip(new Strip(Group.output(index + 1), OUTPUT, index)));
        IntStream.range(0, inputs).forEach(index -> blocks.strip(new Strip(Group.input(index + 1), INPUT, index)));
        IntStream.range(0, DVCAS).forEach(blocks::dvca);
        IntStream.range(0, outputs)
                .filter(product::mayHaveDsp)
                .forEach(index -> blocks.add(new Strip(MATRIX, OUTPUT, index)
                        .function("", MIXER, DspLayouts.mixer(inputs, index + 1, product.mixerHasRouting()))));
        blocks.accessories();
        blocks.cobraNet();
        return blocks.all;
    }

    private void device() {
        add(
                device("", OptionId.DEVICE_NAME, UnitLayouts.DEVICE_NAME),
                device("group", OptionId.DEVICE_GROUP, UnitLayouts.DEVICE_NAME));
        alternatives(
                "",
                device("", OptionId.STANDBY, UnitLayouts.STANDBY),
                device("supply", OptionId.POWER_STATUS, UnitLayouts.POWER_STATUS));
        add(
                new Block(Group.DEVICE, "preset", Presets.WORKING_NAME, UnitLayouts.PRESET_NAME),
                new Block(
                        Group.DEVICE,
                        "temporary-preset",
                        WireOption.of(OptionId.PRESET_NAME, 0xFF),
                        UnitLayouts.PRESET_NAME),
                device("", OptionId.AMP_PROTECT, UnitLayouts.AMP_PROTECT),
                device("", OptionId.AMP_MODE, UnitLayouts.AMP_MODE),
                device("", OptionId.GAIN_SWITCH, UnitLayouts.GAIN_SWITCH),
                device("", OptionId.INPUT_FORMAT, UnitLayouts.INPUT_FORMAT),
                device("", OptionId.REAR_LEVELS, UnitLayouts.REAR_LEVELS),
                device("clock", OptionId.CLOCK, UnitLayouts.CLOCK),
                device("word-clock", OptionId.WORD_CLOCK, UnitLayouts.WORD_CLOCK));
    }

    private void strip(Strip strip) {
        boolean dsp = product.mayHaveDsp(strip.index());
        List<Block> gains = new ArrayList<>();
        List<Block> levels = new ArrayList<>();
        if (strip.type() == OUTPUT) {
            gains.add(strip.option("attenuator", OptionId.ATTENUATION, UnitLayouts.ATTENUATOR_GAIN));
            levels.add(strip.option("", OptionId.OUTPUT_METER, UnitLayouts.OUTPUT_METER));
        }
        if (dsp) {
            gains.add(tableSettings.useAttenuators() ? gains.size() : 0, strip.function("dsp", GAIN, DspLayouts.GAIN));
            levels.add(new Block(
                    strip.group(),
                    "dsp",
                    WireOption.of(OptionId.DSP_CHANNEL_METER, strip.type(), strip.index(), 0),
                    DspLayouts.CHANNEL_METER));
        }
        all.add(new Block.Alternatives("", gains));
        add(
                strip.option("", OptionId.MUTE, UnitLayouts.MUTE),
                strip.option("", OptionId.CHANNEL_NAME, UnitLayouts.CHANNEL_NAME));
        all.add(new Block.Alternatives("", levels));
        add(strip.option("", OptionId.INPUT_SOURCE, UnitLayouts.SOURCE));
        if (strip.type() == OUTPUT) {
            add(
                    strip.option("", OptionId.TEMPERATURE, UnitLayouts.TEMPERATURE),
                    strip.option("", OptionId.CHANNEL_PROTECT, UnitLayouts.CHANNEL_PROTECT),
                    strip.option("", OptionId.CURRENT, UnitLayouts.CURRENT),
                    strip.option("input", OptionId.INPUT_METER, UnitLayouts.INPUT_METER),
                    strip.option("attenuator", OptionId.ATTENUATION, UnitLayouts.ATTENUATOR_LINK),
                    strip.option("attenuator", OptionId.PANEL_ATTENUATORS, UnitLayouts.PANEL_ATTENUATORS));
        }
        if (dsp) {
            filters(strip);
            dynamics(strip);
            otherFunctions(strip);
        }
    }

    private void filters(Strip strip) {
        // The document gives the fifteen-band EQ two ids; a unit answers to one of them with the right length.
        alternatives(
                "peq",
                strip.function("peq-15band", 0x0C, DspLayouts.PEQ_15),
                strip.function("peq-15band", 0x0B, DspLayouts.PEQ_15),
                strip.function("peq-10band", 0x0A, DspLayouts.PEQ_10),
                strip.function("peq-6band", 0x09, DspLayouts.PEQ_6),
                strip.function("peq-4band", 0x08, DspLayouts.PEQ_4),
                strip.function("peq-2band", 0x07, DspLayouts.PEQ_2));
        alternatives(
                "geq",
                strip.function("geq-31band", 0x20, DspLayouts.GEQ_31),
                strip.function("geq-28band", 0x01, DspLayouts.GEQ_28));
        add(
                strip.function("hpf", 0x0F, DspLayouts.HIGH_PASS),
                strip.function("lpf", 0x10, DspLayouts.LOW_PASS),
                strip.function(
                        "delay",
                        0x11,
                        DspLayouts.delay(strip.type() == INPUT ? 24_575 : 1023, tableSettings.sampleRate())),
                strip.function("extra-delay", 0x12, DspLayouts.delay(21_844, tableSettings.sampleRate())));
    }

    private void dynamics(Strip strip) {
        metered(strip, "limiter", 0x05, DspLayouts.LIMITER, DspLayouts.DYNAMICS_METERS);
        metered(strip, "clip-limiter", 0x1F, DspLayouts.CLIP_LIMITER, DspLayouts.DYNAMICS_METERS);
        metered(strip, "gate", 0x06, DspLayouts.GATE, DspLayouts.GATE_METERS);
        metered(strip, "ducker", 0x04, DspLayouts.DUCKER, DspLayouts.DUCKER_METERS);
        metered(strip, "leveler", 0x03, DspLayouts.LEVELER, DspLayouts.DYNAMICS_METERS);
        metered(strip, "anc", 0x28, DspLayouts.NOISE_COMPENSATION, DspLayouts.NOISE_METERS);
    }

    private void otherFunctions(Strip strip) {
        add(
                strip.function("generator", 0x02, DspLayouts.GENERATOR),
                strip.meters("meter", 0x1A, DspLayouts.PLAIN_METER),
                strip.function("dvca", 0x64, DspLayouts.DVCA_ASSIGNMENT),
                strip.function("wr5", 0x21, DspLayouts.WR5),
                strip.function("remote", 0x22, DspLayouts.REMOTE_LEVEL));
        if (strip.type() == INPUT) {
            add(
                    strip.function("preamp", 0x25, DspLayouts.PREAMP),
                    strip.function("fbs", 0x26, DspLayouts.FEEDBACK_SUPPRESSOR));
        }
    }

    private void metered(Strip strip, String prefix, int function, Layout parameters, Layout meters) {
        add(strip.function(prefix, function, parameters), strip.meters(prefix, function, meters));
    }

    private void dvca(int index) {
        Group group = new Group("group-" + (index + 1), "DVCA " + (index + 1));
        add(
                new Block(group, "", WireOption.of(OptionId.DVCA_LEVEL, index), UnitLayouts.DVCA_LEVEL),
                new Block(group, "", WireOption.of(OptionId.DVCA_NAME, index), UnitLayouts.DVCA_NAME),
                new Block(group, "", WireOption.of(OptionId.DVCA_LINK, index), UnitLayouts.DVCA_LINK));
    }

    private void accessories() {
        for (int block = 0; block < LOGIC_BLOCKS; block++) {
            add(
                    new Block(
                            LOGIC,
                            "",
                            WireOption.of(OptionId.LOGIC_STATE, block),
                            UnitLayouts.logicState(block, tableSettings.firstLogicPin())),
                    new Block(LOGIC, "", WireOption.of(OptionId.LOGIC_BLOCK, block), UnitLayouts.logicSetup(block)));
        }
        numbered(Group.DEVICE, "aes", AES_RECEIVERS, OptionId.AES_STATUS, UnitLayouts.AES_STATUS);
        add(
                new Block(REMOTE, "", WireOption.of(OptionId.REMOTE_FADERS), UnitLayouts.REMOTE_FADERS),
                new Block(REMOTE, "", WireOption.of(OptionId.REMOTE_SETUP), UnitLayouts.REMOTE_SETUP));
        numbered(REMOTE, "fader", REMOTE_FADERS, OptionId.REMOTE_FADER_SETUP, UnitLayouts.REMOTE_FADER_SETUP);
    }

    private void cobraNet() {
        add(
                new Block(COBRANET, "", WireOption.of(OptionId.COBRANET_INFO), UnitLayouts.COBRANET_INFO),
                new Block(COBRANET, "", WireOption.of(OptionId.COBRANET_STATUS), UnitLayouts.COBRANET_STATUS));
        numbered(COBRANET, "rx", COBRANET_BUNDLES, OptionId.COBRANET_RECEIVER, UnitLayouts.RECEIVER);
        numbered(COBRANET, "rx", COBRANET_BUNDLES, OptionId.COBRANET_RECEIVER_STATUS, UnitLayouts.RECEIVER_STATUS);
        numbered(COBRANET, "tx", COBRANET_BUNDLES, OptionId.COBRANET_TRANSMITTER, UnitLayouts.TRANSMITTER);
        numbered(COBRANET, "rx-map", COBRANET_CHANNELS, OptionId.COBRANET_RECEIVER_MAP, UnitLayouts.COBRANET_MAP);
        // The one selector that counts from 1.
        for (int channel = 1; channel <= COBRANET_CHANNELS; channel++) {
            add(new Block(
                    COBRANET,
                    "tx-map-" + channel,
                    WireOption.of(OptionId.COBRANET_TRANSMITTER_MAP, channel),
                    UnitLayouts.COBRANET_MAP));
        }
    }

    private void numbered(Group group, String prefix, int count, int id, Layout layout) {
        for (int index = 0; index < count; index++) {
            add(new Block(group, prefix + "-" + (index + 1), WireOption.of(id, index), layout));
        }
    }

    private static Block device(String prefix, int id, Layout layout) {
        return new Block(Group.DEVICE, prefix, WireOption.of(id), layout);
    }

    private void alternatives(String commonPrefix, Block... blocks) {
        all.add(new Block.Alternatives(commonPrefix, List.of(blocks)));
    }

    private void add(Block... blocks) {
        Arrays.stream(blocks).map(Block::alone).forEach(all::add);
    }
}
