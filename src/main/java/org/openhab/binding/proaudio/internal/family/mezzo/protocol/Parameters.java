/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.mezzo.protocol;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Catalog;
import org.openhab.binding.proaudio.internal.model.Fader;
import org.openhab.binding.proaudio.internal.model.Group;
import org.openhab.binding.proaudio.internal.model.Measure;
import org.openhab.binding.proaudio.internal.model.Numeric;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Parameter.Metering;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.Scale;
import org.openhab.binding.proaudio.internal.model.Toggle;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.text.Texts;

/**
 * The parameter table of an amplifier.
 *
 * @param channels how many outputs the amplifier has, and so how many have alarms
 */
@NonNullByDefault
record Parameters(int inputs, int outputs, int channels) {
    private static final Group MATRIX = new Group("matrix", "Matrix");
    private static final Fader GAIN = Fader.withOff(Coding.LOWEST_GAIN, Coding.HIGHEST_GAIN, 0.01);
    private static final Fader CROSSPOINT = Fader.withOff(Coding.LOWEST_GAIN, 0, 0.01);
    private static final Numeric DELAY = Numeric.of(0, 100, 0.1, Measure.MILLISECOND);
    private static final Numeric LEVEL = Numeric.of(-20, 50, 0.1, Measure.DBU);
    /** The voltage at which an output clips depends on the model and its load, and the amplifier does not tell it. */
    private static final Metering VOLTAGE =
            Metering.withoutFullScale(LEVEL.steps().min());

    private static final Numeric CELSIUS = Numeric.of(-40, 150, 0.1, Measure.CELSIUS);
    private static final Numeric HERTZ = Numeric.of(0, 24_000, 1, Measure.HERTZ);
    private static final Numeric VOLTS = Numeric.of(0, 300, 0.1, Measure.VOLT);
    private static final Numeric OHMS = Numeric.of(0, 10_000, 0.1, Measure.OHM);
    private static final Numeric PLAIN = Numeric.of(0, 100, 0.001, Measure.NONE);
    private static final double VOLTS_AT_0_DBU = Math.sqrt(0.6);
    /** As a factor; 0.1 dB of limiting. */
    private static final double CLIP_LIMITER_AT_REST = 0.99;

    private static final Map<Parameters, Catalog<Address>> CATALOGS = new ConcurrentHashMap<>();

    /** Equal amplifiers share one. */
    Catalog<Address> catalog() {
        return Objects.requireNonNull(CATALOGS.computeIfAbsent(this, Parameters::build));
    }

    private Catalog<Address> build() {
        List<Parameter<Address>> table = new ArrayList<>();
        device(new Place(Group.DEVICE, 0, table));
        for (int slot = 0; slot < outputs; slot++) {
            Place output = new Place(Group.output(slot + 1), slot, table);
            output.faders(Row.USER_GAIN, Row.USER_MUTE);
            readings(output);
            processing(output);
            supervision(output);
        }
        for (int slot = 0; slot < inputs; slot++) {
            new Place(Group.input(slot + 1), slot, table).faders(Row.SOURCE_GAIN, Row.SOURCE_MUTE);
        }
        for (int input = 0; input < inputs; input++) {
            for (int output = 0; output < outputs; output++) {
                Place crosspoint = new Place(MATRIX, input * Row.SLOTS + output, table);
                String title = "In " + (input + 1) + " Out " + (output + 1);
                crosspoint.extra(title + " Gain", Row.CROSSPOINT_GAIN, CROSSPOINT);
                crosspoint.extraMute(title + " Mute", Row.CROSSPOINT_MUTE);
            }
        }
        return new Catalog<>(table);
    }

    private void device(Place device) {
        device.everyday(Role.STANDBY, Address.of(Row.STANDBY_STATE.only()), Toggle.SWITCH);
        device.table().addAll(Parameter.alarms(Alarms.ofAll(channels)));
        device.extra("Auto Standby", Row.AUTO_STANDBY, Toggle.SWITCH);
        device.extra("Auto Wake", Row.AUTO_WAKE, Toggle.SWITCH);
        device.extra("Mains Voltage", Row.MAINS_VOLTAGE, VOLTS);
        device.extra("Heat Sink Temperature", Row.HEAT_SINK_TEMPERATURE, CELSIUS);
        device.extra("Transformer Temperature", Row.TRANSFORMER_TEMPERATURE, CELSIUS);
    }

    private static void readings(Place output) {
        output.level(output.address(Row.OUTPUT_VOLTAGE).map(Parameters::level));
        output.everyday(Role.CLIP, clip(output.slot()), Toggle.SWITCH);
        output.everyday(Role.TEMPERATURE, output.address(Row.TEMPERATURE), CELSIUS);
        output.everyday(Role.FAULT, Alarms.faultOf(output.slot()), Toggle.SWITCH);
        output.meter("Voltage", Row.OUTPUT_VOLTAGE, VOLTS);
        output.signal(Row.SIGNAL);
    }

    private static void processing(Place output) {
        output.extra("Delay", Row.USER_DELAY, DELAY);
        output.extra("Polarity", Row.USER_POLARITY, Toggle.SWITCH);
        output.extra("Way Gain", Row.WAY_GAIN, GAIN);
        output.extraMute("Way Mute", Row.WAY_MUTE);
        output.extra("Zone Mute", Row.ZONE_MUTE, Toggle.SWITCH);
        for (EqualizerRows equalizer : EqualizerRows.ALL) {
            for (int index = 0; index < equalizer.bands(); index++) {
                Place band = new Place(output.group(), output.slot() * equalizer.bands() + index, output.table());
                String title = equalizer.name() + " " + (index + 1);
                band.extra(title + " Enabled", equalizer.enabled(), Toggle.SWITCH);
                band.extra(title + " Type", equalizer.type(), Coding.FILTER_TYPES);
                band.extra(title + " Frequency", equalizer.frequency(), EqualizerRows.FREQUENCY);
                band.extra(title + " Gain", equalizer.gain(), EqualizerRows.GAIN);
                band.extra(title + " Q", equalizer.q(), EqualizerRows.Q);
                band.extra(title + " Slope", equalizer.slope(), PLAIN);
            }
        }
    }

    private static void supervision(Place output) {
        output.extra("Pilot Generator", Row.PILOT_GENERATOR, Toggle.SWITCH);
        output.extra("Pilot Generator Frequency", Row.PILOT_GENERATOR_FREQUENCY, HERTZ);
        output.extra("Pilot Generator Amplitude", Row.PILOT_GENERATOR_AMPLITUDE, PLAIN);
        output.extra("Pilot Detection", Row.PILOT_DETECTION, Toggle.SWITCH);
        output.extra("Pilot Detection Frequency", Row.PILOT_DETECTION_FREQUENCY, HERTZ);
        output.extra("Pilot Detection Low", Row.PILOT_DETECTION_LOW, VOLTS);
        output.extra("Pilot Detection High", Row.PILOT_DETECTION_HIGH, VOLTS);
        output.measurement("Pilot Level", Row.PILOT_LEVEL, Row.PILOT_VALID, VOLTS);
        output.measurement("Pilot Present", Row.PILOT_IN_RANGE, Row.PILOT_VALID, Toggle.SWITCH);
        output.extra("Load Monitor", Row.LOAD_MONITOR, Toggle.SWITCH);
        output.extra("Load Monitor Frequency", Row.LOAD_MONITOR_FREQUENCY, HERTZ);
        output.extra("Load Monitor Low", Row.LOAD_MONITOR_LOW, OHMS);
        output.extra("Load Monitor High", Row.LOAD_MONITOR_HIGH, OHMS);
        output.measurement("Impedance", Row.IMPEDANCE, Row.IMPEDANCE_VALID, OHMS);
        output.measurement("Load Present", Row.IMPEDANCE_IN_RANGE, Row.IMPEDANCE_VALID, Toggle.SWITCH);
    }

    private static double level(double volts) {
        return Math.max(LEVEL.steps().min(), 20 * Math.log10(Math.max(volts, 0) / VOLTS_AT_0_DBU));
    }

    /** The document does not describe the clip byte, so the clip limiter counts as well. */
    private static Address clip(int output) {
        Field limiter = Row.CLIP_LIMITER.at(output);
        Field alarm = Row.CLIP_ALARM.at(output);
        return new Address(
                List.of(limiter, alarm),
                memory -> Value.of(memory.isOn(alarm)
                        || memory.number(limiter) > 0 && memory.number(limiter) < CLIP_LIMITER_AT_REST));
    }

    /** Adds the parameters of one slot to the table. An id is the title in lower case, with hyphens. */
    private record Place(Group group, int slot, List<Parameter<Address>> table) {
        Address address(Row row) {
            return Address.of(row.at(slot));
        }

        void faders(Row gain, Row mute) {
            table.add(Parameter.gain(group, address(gain), GAIN));
            table.add(Parameter.mute(group, address(mute)));
        }

        void everyday(Role role, Address address, Scale scale) {
            table.add(Parameter.everyday(group, role, onSteps(address, scale), scale));
        }

        void extra(String title, Row row, Scale scale) {
            table.add(parameter(title, address(row), scale));
        }

        void level(Address address) {
            table.add(Parameter.everyday(group, Role.LEVEL, onSteps(address, LEVEL), LEVEL)
                    .metering(VOLTAGE));
        }

        void signal(Row row) {
            table.add(parameter("Signal", address(row), Toggle.SWITCH).meter().metering(Metering.PRESENCE));
        }

        void extraMute(String title, Row row) {
            table.add(parameter(title, address(row), Toggle.SWITCH).as(Role.MUTE));
        }

        void meter(String title, Row row, Scale scale) {
            table.add(parameter(title, address(row), scale).meter());
        }

        /** Nothing says that the line is measured in standby, and a stale reading would look like a healthy one. */
        void measurement(String title, Row row, Row validity, Scale scale) {
            Field field = row.at(slot);
            Field valid = validity.at(slot);
            Field standby = Row.STANDBY_STATE.only();
            Address address = new Address(
                    List.of(field, valid, standby),
                    memory -> memory.isOn(valid) && !memory.isOn(standby) ? memory.value(field) : Value.UNDEFINED);
            table.add(parameter(title, address, scale));
        }

        private Parameter<Address> parameter(String title, Address address, Scale scale) {
            String name = Texts.normalize(title).replace(' ', '-');
            Parameter<Address> parameter = Parameter.extra(group, name, title, onSteps(address, scale), scale);
            return address.main().row().access.writable() ? parameter : parameter.readOnly();
        }

        /** Drops a float's noise. A reading outside the range stays what it is. */
        private static Address onSteps(Address address, Scale scale) {
            if (scale instanceof Numeric numeric) {
                double step = numeric.steps().at(1) - numeric.steps().at(0);
                return address.map(number -> Math.rint(number / step) * step);
            }
            return address;
        }
    }
}
