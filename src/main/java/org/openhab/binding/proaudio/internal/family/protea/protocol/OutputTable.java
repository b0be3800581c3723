/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.protea.protocol;

import static org.openhab.binding.proaudio.internal.family.protea.protocol.ChannelData.ENGAGED;
import static org.openhab.binding.proaudio.internal.family.protea.protocol.ChannelData.LIMITER;
import static org.openhab.binding.proaudio.internal.family.protea.protocol.ChannelData.STATUS;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.family.protea.protocol.Address.Field;
import org.openhab.binding.proaudio.internal.family.protea.protocol.Address.Route;
import org.openhab.binding.proaudio.internal.family.protea.protocol.Slot.Bit;
import org.openhab.binding.proaudio.internal.family.protea.protocol.Slot.Delay;
import org.openhab.binding.proaudio.internal.family.protea.protocol.Slot.Frequency;
import org.openhab.binding.proaudio.internal.family.protea.protocol.Slot.Plain;
import org.openhab.binding.proaudio.internal.model.Group;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Polling;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.Text;

/** The parameters of one output: each with its controller, its place in the channel data and its chart. */
@NonNullByDefault
final class OutputTable {
    private final Group group;
    private final int midiChannel;
    private final List<Parameter<Address>> parameters = new ArrayList<>();

    private OutputTable(int output, int midiChannel) {
        this.group = Group.output(output);
        this.midiChannel = midiChannel;
    }

    static List<Parameter<Address>> of(int output, int midiChannel) {
        OutputTable table = new OutputTable(output, midiChannel);
        table.addStrip();
        table.addEqualizer();
        table.addLimiter();
        table.addDelay();
        return List.copyOf(table.parameters);
    }

    private void addStrip() {
        Field gain = field(Route.CONTROLLER, 90, new Plain(ChannelData.GAIN), Chart.GAIN);
        Field mute = field(Route.CONTROLLER, 117, new Plain(ChannelData.MUTE), Chart.MUTE);
        Field preset = field(Route.PROGRAM_CHANGE, 0, new Plain(ChannelData.PRESET), Chart.PRESET);
        Address name = new Address.Name(midiChannel);
        parameters.add(Parameter.everyday(group, Role.GAIN, gain, Chart.GAIN.scale()));
        parameters.add(Parameter.mute(group, mute));
        parameters.add(
                Parameter.everyday(group, Role.NAME, name, Text.ANY).readOnly().polled(Polling.WATCHED));
        parameters.add(extra("Preset", preset).as(Role.PRESET));
    }

    private void addEqualizer() {
        add("EQ Bypass", 98, new Bit(STATUS, 0), Chart.BYPASS);
        for (int filter = 1; filter <= ChannelData.FILTERS; filter++) {
            addFilter(filter);
        }
        addShelf("Low Shelf", 0, ChannelData.LOW_SHELF, Chart.LOW_SHELF_FREQUENCY);
        addShelf("High Shelf", 1, ChannelData.HIGH_SHELF, Chart.HIGH_SHELF_FREQUENCY);
        add("HPF Frequency", 95, new Plain(ChannelData.HIGH_PASS), Chart.HIGH_PASS);
        add("LPF Frequency", 96, new Plain(ChannelData.LOW_PASS), Chart.LOW_PASS);
        add("HPF/LPF Bypass", 100, new Bit(STATUS, 2), Chart.BYPASS);
    }

    private void addFilter(int filter) {
        String title = "PEQ " + filter;
        int controller = 50 + 3 * (filter - 1);
        int offset = ChannelData.filterOffset(filter);
        Slot frequency = new Frequency(offset);
        add(
                title + " Frequency",
                new Field(midiChannel, Route.FILTER_FREQUENCY, controller, filter, frequency, Chart.FILTER_FREQUENCY));
        add(
                title + " Bandwidth",
                new Field(
                        midiChannel, Route.CONTROLLER, controller + 1, filter, new Plain(offset + 2), Chart.BANDWIDTH));
        add(
                title + " Gain",
                new Field(
                        midiChannel,
                        Route.CONTROLLER,
                        controller + 2,
                        filter,
                        new Plain(offset + 3),
                        Chart.FILTER_GAIN));
        add(title + " Bypass", 102 + filter, new Bit(ENGAGED, filter - 1), Chart.BYPASS);
    }

    private void addShelf(String title, int index, int offset, Chart frequencies) {
        add(title + " Frequency", field(Route.SHELF_FREQUENCY, 86 + 2 * index, new Frequency(offset), frequencies));
        add(title + " Gain", 87 + 2 * index, new Plain(offset + 2), Chart.SHELF_GAIN);
        add(title + " Slope", 118 + index, new Bit(STATUS, 5 + index), Chart.SHELF_SLOPE);
        add(title + " Bypass", 115 + index, new Bit(ENGAGED, ChannelData.FILTERS + index), Chart.BYPASS);
    }

    private void addLimiter() {
        add("Limiter Threshold", 91, new Plain(LIMITER), Chart.THRESHOLD);
        add("Limiter Ratio", 92, new Plain(LIMITER + 1), Chart.RATIO);
        add("Limiter Attack", 93, new Plain(LIMITER + 2), Chart.ATTACK);
        add("Limiter Release", 94, new Plain(LIMITER + 3), Chart.RELEASE);
        add("Limiter Location", 102, new Bit(STATUS, 4), Chart.LOCATION);
        add("Limiter Bypass", 99, new Bit(STATUS, 1), Chart.BYPASS);
    }

    private void addDelay() {
        add("Delay", field(Route.DELAY_MESSAGE, 0, new Delay(ChannelData.DELAY), Chart.DELAY));
        add("Delay Coarse", 97, new Delay(ChannelData.DELAY), Chart.COARSE_DELAY);
        add("Delay Bypass", 101, new Bit(STATUS, 3), Chart.BYPASS);
    }

    private void add(String title, int controller, Slot slot, Chart chart) {
        add(title, field(Route.CONTROLLER, controller, slot, chart));
    }

    private void add(String title, Field field) {
        parameters.add(extra(title, field));
    }

    private Parameter<Address> extra(String title, Field field) {
        String name = title.toLowerCase(Locale.ROOT).replaceAll("[ /]", "-");
        return Parameter.extra(group, name, title, field, field.chart().scale());
    }

    private Field field(Route route, int controller, Slot slot, Chart chart) {
        return new Field(midiChannel, route, controller, 0, slot, chart);
    }
}
