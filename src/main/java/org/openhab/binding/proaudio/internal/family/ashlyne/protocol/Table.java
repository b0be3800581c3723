/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.ashlyne.protocol;

import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.Identity;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.Block;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.DspLayouts;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.Field;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.Inventory;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.Layout;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.Product;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.UnitLayouts;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.WireOption;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.wire.Packer;
import org.openhab.binding.proaudio.internal.model.Catalog;
import org.openhab.binding.proaudio.internal.model.Group;
import org.openhab.binding.proaudio.internal.model.Numeric;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Parameter.Metering;
import org.openhab.binding.proaudio.internal.model.Polling;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.Scale;

/** The parameters of one unit. Thread-safe, and shared by units that have the same blocks. */
@NonNullByDefault
final class Table {
    private static final Map<Key, WeakReference<Table>> SHARED = new WeakHashMap<>();
    private static final Map<String, Role> EVERYDAY = Stream.of(
                    Role.GAIN, Role.MUTE, Role.NAME, Role.LEVEL, Role.CLIP, Role.TEMPERATURE, Role.FAULT, Role.STANDBY)
            .collect(Collectors.toUnmodifiableMap(Role::id, role -> role));
    private static final Set<String> ACRONYMS =
            Set.of("aes", "anc", "dsp", "dst", "dvca", "fbs", "geq", "hpf", "lpf", "mac", "peq", "rx", "tx", "wr5");
    private static final Pattern BANDS = Pattern.compile("(?<=\\d)band");
    private static final Pattern BETWEEN_NUMBERS = Pattern.compile("(?<=\\d) (?=\\d)");
    private static final int MOST_PRESETS = 255;
    private static final int PACKINGS_KEPT = 16;

    private final Key key;
    private final Catalog<Field> catalog;
    private final Map<WireOption, List<Parameter<Field>>> byOption;
    private final Alarms alarms;
    private final Standby standby;

    /** Each poll of each unit that shares the table would work out the same. Newest first. */
    private final Deque<Packing> packings = new ArrayDeque<>();

    private record Packing(
            List<Parameter<Field>> parameters, int capacity, List<Packer.Load<Parameter<Field>>> loads) {}

    private record Key(Inventory inventory, TableSettings tableSettings) {}

    private Table(Key key) {
        this.key = key;
        Inventory inventory = key.inventory();
        List<Parameter<Field>> parameters = new ArrayList<>();
        for (Block.Alternatives alternatives :
                PossibleBlocks.of(inventory.product(), inventory.inputs(), inventory.outputs(), key.tableSettings())) {
            present(alternatives, inventory)
                    .forEach(block -> parameters.addAll(parameters(block, inventory.length(block.option()))));
        }
        byOption = parameters.stream()
                .collect(Collectors.groupingBy(parameter -> parameter.address().option()));
        standby = new Standby(parameters);
        alarms = new Alarms(parameters);
        parameters.addAll(0, alarms.parameters());
        if (inventory.presets() > 0) {
            Field name = new Field(
                    Presets.WORKING_NAME,
                    UnitLayouts.PRESET_NAME,
                    UnitLayouts.PRESET_NAME.slots().get(0));
            parameters.add(
                    0, Parameter.everyday(Group.DEVICE, Role.PRESET, name, Numeric.whole(1, inventory.presets())));
        }
        catalog = new Catalog<>(parameters);
    }

    /** Before the unit has answered, the channels that the settings count get a gain, a mute and a name. */
    static Table of(Identity identity, TableSettings tableSettings) {
        Inventory known = Inventory.of(identity);
        int inputs = tableSettings.inputs().orElse(known.inputs());
        int outputs = tableSettings.outputs().orElse(known.outputs());
        Map<WireOption, Integer> lengths = known.lengths().isEmpty()
                ? assume(
                        inputs,
                        outputs,
                        tableSettings,
                        block -> block.layout() == UnitLayouts.MUTE
                                || block.layout() == UnitLayouts.CHANNEL_NAME
                                || block.layout() == DspLayouts.GAIN)
                : known.lengths();
        return shared(
                new Key(new Inventory(known.product(), inputs, outputs, known.presets(), lengths), tableSettings));
    }

    /** Has every block on every channel. */
    static Table largest(TableSettings tableSettings) {
        int inputs = tableSettings.inputs().orElse(Inventory.MOST_CHANNELS);
        int outputs = tableSettings.outputs().orElse(Inventory.MOST_CHANNELS);
        Map<WireOption, Integer> lengths = assume(inputs, outputs, tableSettings, block -> true);
        return shared(new Key(new Inventory(Product.UNKNOWN, inputs, outputs, MOST_PRESETS, lengths), tableSettings));
    }

    Catalog<Field> catalog() {
        return catalog;
    }

    Inventory inventory() {
        return key.inventory();
    }

    Alarms alarms() {
        return alarms;
    }

    Standby standby() {
        return standby;
    }

    /** Shares the parameters out among as few reads as their replies fit in. */
    synchronized List<Packer.Load<Parameter<Field>>> pack(List<Parameter<Field>> parameters, int capacity) {
        for (Packing known : packings) {
            if (known.capacity() == capacity && known.parameters().equals(parameters)) {
                return known.loads();
            }
        }
        if (packings.size() == PACKINGS_KEPT) {
            packings.removeLast();
        }
        packings.addFirst(new Packing(
                List.copyOf(parameters),
                capacity,
                Packer.pack(parameters, this::optionsOf, inventory()::length, capacity)));
        return packings.getFirst().loads();
    }

    /** The options that a parameter is worked out from. */
    Set<WireOption> optionsOf(Parameter<Field> parameter) {
        if (Alarms.isSummary(parameter)) {
            return alarms.options();
        }
        return parameter.role() == Role.STANDBY
                ? standby.options()
                : Set.of(parameter.address().option());
    }

    /**
     * These options, and those whose replies have a length that fits no layout, each with a parameter that it holds.
     */
    List<String> describeUnreadable(Set<WireOption> spoilt) {
        Inventory inventory = inventory();
        Map<WireOption, String> described = new LinkedHashMap<>();
        spoilt.forEach(option -> described.put(option, option.toString()));
        for (Block.Alternatives alternatives :
                PossibleBlocks.of(inventory.product(), inventory.inputs(), inventory.outputs(), key.tableSettings())) {
            for (Block block : alternatives.blocks()) {
                WireOption option = block.option();
                // One of the two ids of the fifteen-band EQ is expected not to fit.
                boolean misfit = inventory.length(option) > option.length()
                        && !inventory.has(block)
                        && block.layout() != DspLayouts.PEQ_15;
                if (misfit || spoilt.contains(option)) {
                    Block named = block.equals(alternatives.blocks().get(0))
                            ? block.withPrefix(alternatives.commonPrefix())
                            : block;
                    described.put(
                            option,
                            parameters(named, block.layout().longest()).stream()
                                    .findFirst()
                                    .map(parameter -> option + " (" + parameter.id() + ")")
                                    .orElseGet(option::toString));
                }
            }
        }
        return List.copyOf(described.values());
    }

    /** The parameters whose values are in this option. */
    List<Parameter<Field>> in(WireOption address) {
        return byOption.getOrDefault(address, List.of());
    }

    private static synchronized Table shared(Key key) {
        Table table =
                Optional.ofNullable(SHARED.get(key)).map(WeakReference::get).orElse(null);
        if (table == null) {
            table = new Table(key);
            SHARED.remove(key);
            SHARED.put(key, new WeakReference<>(table));
        }
        return table;
    }

    private static Map<WireOption, Integer> assume(
            int inputs, int outputs, TableSettings tableSettings, Predicate<Block> assumed) {
        return PossibleBlocks.of(Product.UNKNOWN, inputs, outputs, tableSettings).stream()
                .flatMap(alternatives -> alternatives.blocks().stream())
                .filter(assumed)
                .collect(Collectors.toMap(Block::option, block -> block.layout().longest(), Math::max));
    }

    private static List<Block> present(Block.Alternatives alternatives, Inventory inventory) {
        Set<Layout> seen = new HashSet<>();
        List<Block> present = new ArrayList<>();
        for (Block block : alternatives.blocks()) {
            if (inventory.has(block) && seen.add(block.layout())) {
                present.add(present.isEmpty() ? block.withPrefix(alternatives.commonPrefix()) : block);
            }
        }
        return present;
    }

    private static List<Parameter<Field>> parameters(Block block, int length) {
        return block.layout().slots().stream()
                .map(slot -> new Field(block.option(), block.layout(), slot))
                .filter(field -> field.isIn(length))
                .map(field -> parameter(block, field))
                .toList();
    }

    private static Parameter<Field> parameter(Block block, Field field) {
        Layout.Slot slot = field.slot();
        String name = block.prefix().isEmpty() || slot.name().isEmpty()
                ? block.prefix() + slot.name()
                : block.prefix() + "-" + slot.name();
        Scale scale = slot.coding().scale();
        Role role = EVERYDAY.get(name);
        Parameter<Field> parameter = role != null
                ? Parameter.everyday(block.group(), role, field, scale)
                : Parameter.extra(block.group(), name, title(name), field, scale);
        if (name.endsWith("-" + Role.MUTE.id())) {
            parameter = parameter.as(Role.MUTE);
        } else if (name.equals(Role.SOURCE.id())) {
            parameter = parameter.as(Role.SOURCE);
        }
        return switch (slot.use()) {
            case SETTING, DIRECT -> parameter;
            case SETUP -> parameter.readOnly().polled(Polling.SELDOM);
            case STATUS -> parameter.readOnly().as(role != null ? role : Role.OTHER);
            case METER -> metered(parameter.meter());
        };
    }

    /** An amplifier's meter ends at clipping and a DSP channel's at +20 dBu, so each scale ends at full scale. */
    private static Parameter<Field> metered(Parameter<Field> meter) {
        Layout layout = meter.address().layout();
        boolean ofStrip = layout == UnitLayouts.OUTPUT_METER || layout == DspLayouts.CHANNEL_METER;
        return ofStrip && meter.scale() instanceof Numeric level
                ? meter.metering(Metering.of(level.steps().min(), level.steps().max()))
                : meter;
    }

    private static String title(String name) {
        String words = Arrays.stream(name.split("-"))
                .map(word -> ACRONYMS.contains(word)
                        ? word.toUpperCase(Locale.ROOT)
                        : Character.toUpperCase(word.charAt(0)) + word.substring(1))
                .collect(Collectors.joining(" "));
        return BETWEEN_NUMBERS
                .matcher(BANDS.matcher(words).replaceAll("-Band"))
                .replaceAll("-")
                .intern();
    }
}
