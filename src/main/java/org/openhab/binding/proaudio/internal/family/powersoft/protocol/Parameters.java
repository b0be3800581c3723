/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.powersoft.protocol;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Catalog;
import org.openhab.binding.proaudio.internal.model.Choice;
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
 * The parameter table of an amplifier. On the wire channels count from 0.
 *
 * @param keepGroups whether presets are loaded by LOADPRESET2
 * @param writeMulti whether gains are written by WRITEMULTI, not by WRITEINGAIN and WRITEOUTGAIN
 */
@NonNullByDefault
record Parameters(int inputs, int outputs, boolean keepGroups, boolean writeMulti) {
    static final int MOST_CHANNELS = 8;
    static final Numeric SLOT = Numeric.whole(0, 200);

    private static final Fader GAIN = Fader.of(Call.LOWEST_GAIN / 100.0, Call.HIGHEST_GAIN / 100.0, 0.01);
    private static final Numeric LEVEL = Numeric.of(-20, 50, 0.1, Measure.DBU);
    /** The voltage at which an output clips depends on the model and its load, and the amplifier does not tell it. */
    private static final Metering VOLTAGE =
            Metering.withoutFullScale(LEVEL.steps().min());

    private static final Numeric HEADROOM = Numeric.of(-327.68, 327.67, 0.01, Measure.DECIBEL);
    private static final Numeric HERTZ = Numeric.of(0, 65_535, 1, Measure.HERTZ);
    private static final Numeric VOLTS = Numeric.of(0, 6553.5, 0.1, Measure.VOLT);
    private static final Numeric OHMS = Numeric.of(0, 6553.5, 0.1, Measure.OHM);
    private static final Choice LINE_MODE = Choice.of(0, "Low-Z", "70 V", "100 V", "Out of Range");
    private static final Choice SOURCE = Choice.of(0, "Analog", "AES3", "Dante 1-8", "Dante 9-16");
    private static final Choice LOAD_STATUS = Choice.of(0, "OK", "Short Circuit", "Too Low", "Too High", "Unknown");
    private static final double VOLTS_AT_0_DBU = Math.sqrt(0.6);
    private static final int SOURCE_SLOTS = 4;
    private static final Map<Parameters, Catalog<Address>> CATALOGS = new ConcurrentHashMap<>();

    /** Equal amplifiers share one. */
    Catalog<Address> catalog() {
        return Objects.requireNonNull(CATALOGS.computeIfAbsent(this, Parameters::build));
    }

    private Catalog<Address> build() {
        List<Parameter<Address>> table = new ArrayList<>(device());
        for (int channel = 0; channel < outputs; channel++) {
            Strip output = new Strip(Group.output(channel + 1), channel, table);
            faders(output, true);
            outputMeters(output);
            outputStatus(output);
            pilotTone(output);
            loadSupervision(output);
        }
        for (int channel = 0; channel < inputs; channel++) {
            Strip input = new Strip(Group.input(channel + 1), channel, table);
            faders(input, false);
            sources(input);
        }
        return new Catalog<>(table);
    }

    private List<Parameter<Address>> device() {
        Command load = keepGroups ? Command.LOADPRESET2 : Command.LOADPRESET;
        Address preset = new Address(Call.presetPage(0), Address::nothing, slot -> Call.of(load, slot.asInt()));
        List<Parameter<Address>> device = new ArrayList<>();
        device.add(Parameter.everyday(Group.DEVICE, Role.STANDBY, Standby.ADDRESS, Toggle.SWITCH));
        device.add(Parameter.everyday(Group.DEVICE, Role.PRESET, preset, SLOT).writeOnly());
        device.addAll(Parameter.alarms(Address.readOnly(Alarms.CALL, Address::nothing)));
        return device;
    }

    private void faders(Strip strip, boolean output) {
        int channel = strip.channel();
        Levels.Place place = new Levels.Place(output, channel);
        Call read = Levels.CALL;
        Command writeGain = output ? Command.WRITEOUTGAIN : Command.WRITEINGAIN;
        Command writeMute = output ? Command.WRITEOUTMUTE : Command.WRITEINMUTE;
        Address gain = new Address(
                read,
                ifPresent(channel, answer -> Value.of(new Levels(answer).at(place) / 100.0)),
                value -> writeMulti
                        ? Call.multiGain(output, channel, hundredths(value))
                        : Call.singleGain(writeGain, channel, hundredths(value)));
        Address mute = new Address(
                read,
                ifPresent(channel, flag((output ? 44 : 36) + channel)),
                value -> Call.of(writeMute, channel, value.asBoolean() ? 1 : 0));
        strip.add(Parameter.gain(strip.group(), gain, GAIN));
        strip.add(Parameter.mute(strip.group(), mute));
    }

    private static void outputMeters(Strip output) {
        Call read = Call.of(Command.OUTPUTMETER);
        int at = 4 * output.channel();
        Address level = Address.readOnly(read, answer -> level(answer.i16(at) / 10.0));
        output.add(Parameter.everyday(output.group(), Role.LEVEL, level, LEVEL).metering(VOLTAGE));
        output.meter("Voltage", VOLTS, read, answer -> Value.of(answer.i16(at) / 10.0));
        output.meter("Headroom", HEADROOM, read, answer -> Value.of(answer.i16(at + 2) / 100.0));
        output.signal(read, answer -> Value.of(answer.bit(32, output.channel())));
    }

    private static void outputStatus(Strip output) {
        int channel = output.channel();
        output.everyday(Role.FAULT, Toggle.SWITCH, Alarms.CALL, answer -> Value.of(Alarms.hasFault(answer, channel)));
        output.reading("Relay", Toggle.SWITCH, Alarms.CALL, answer -> Value.of(Alarms.relay(answer, channel)));
        Call read = Call.of(Command.READALARMS, channel);
        output.reading("Line Mode", LINE_MODE, read, answer -> LINE_MODE.decode(answer.u8(16)));
        output.load("Impedance", OHMS, read, ifValid(15, tenths(12)));
        output.load("Load Present", Toggle.SWITCH, read, ifValid(15, flag(14)));
        output.load("Pilot Impedance", OHMS, read, ifValid(11, tenths(8)));
        output.load("Pilot Load Present", Toggle.SWITCH, read, ifValid(11, flag(10)));
    }

    private static void pilotTone(Strip output) {
        Call generator =
                output.function("Pilot Generator", Command.READPILOTTONEGENERATOR, Command.SETPILOTTONEGENERATOR);
        output.reading("Pilot Generator Frequency", HERTZ, generator, answer -> Value.of(answer.u16(4)));
        output.reading("Pilot Generator Level", VOLTS, generator, tenths(6));
        Call detection =
                output.function("Pilot Detection", Command.READPILOTTONEDETECTION, Command.SETPILOTTONEDETECTION);
        output.reading("Pilot Detection Frequency", HERTZ, detection, answer -> Value.of(answer.u16(4)));
        output.reading("Pilot Detection Low", VOLTS, detection, tenths(8));
        output.reading("Pilot Detection High", VOLTS, detection, tenths(10));
    }

    private static void loadSupervision(Strip output) {
        Function<Answer, Value> status = answer -> LOAD_STATUS.decode(answer.u8(3));
        Call monitor = output.function("Load Monitor", Command.READLOADMONITOR, Command.SETLOADMONITOR);
        output.reading("Load Monitor Frequency", HERTZ, monitor, answer -> Value.of(answer.u16(4)));
        output.reading("Load Monitor Low", OHMS, monitor, tenths(8));
        output.reading("Load Monitor High", OHMS, monitor, tenths(10));
        output.load("Load Monitor Status", LOAD_STATUS, Call.of(Command.READLOADSTATUS, output.channel(), 1), status);
        Call detect = output.function("Load Detect", Command.READLOADDETECT, Command.SETLOADDETECT);
        output.reading("Load Detect Low", OHMS, detect, tenths(4));
        output.reading("Load Detect High", OHMS, detect, tenths(6));
        output.load("Load Detect Status", LOAD_STATUS, Call.of(Command.READLOADSTATUS, output.channel(), 0), status);
    }

    private static void sources(Strip input) {
        int channel = input.channel();
        Call meter = Call.of(Command.SOURCEMETER);
        input.everyday(Role.CLIP, Toggle.SWITCH, meter, anyBit(channel, 0b1010_1010));
        input.signal(meter, anyBit(channel, 0b0101_0101));
        for (int slot = 0; slot < SOURCE_SLOTS; slot++) {
            input.meter("Source " + (slot + 1) + " Signal", Toggle.SWITCH, meter, anyBit(channel, 0b01 << 2 * slot));
            input.meter("Source " + (slot + 1) + " Clip", Toggle.SWITCH, meter, anyBit(channel, 0b10 << 2 * slot));
        }
        Call status = Call.of(Command.READALARMS, channel);
        input.reading("Source", SOURCE, status, answer -> SOURCE.decode(answer.u8(18)));
        input.reading("Pilot Level", VOLTS, status, ifValid(7, tenths(4)));
        input.reading("Pilot Present", Toggle.SWITCH, status, ifValid(7, flag(6)));
    }

    static int hundredths(Value decibels) {
        return Math.toIntExact(Math.round(decibels.asDouble() * 100));
    }

    private static Value level(double volts) {
        double dbu = volts > 0
                ? 20 * Math.log10(volts / VOLTS_AT_0_DBU)
                : LEVEL.steps().min();
        return Value.of(LEVEL.steps().at(LEVEL.steps().nearest(dbu)));
    }

    private static Function<Answer, Value> tenths(int offset) {
        return answer -> Value.of(answer.u16(offset) / 10.0);
    }

    private static Function<Answer, Value> flag(int offset) {
        return anyBit(offset, 0xFF);
    }

    private static Function<Answer, Value> anyBit(int offset, int mask) {
        return answer -> Value.of((answer.u8(offset) & mask) != 0);
    }

    private static Function<Answer, Value> ifValid(int validity, Function<Answer, Value> decoder) {
        return answer -> answer.u8(validity) == 0 ? Value.UNDEFINED : decoder.apply(answer);
    }

    /** READGM always has eight slots, of which only the amplifier's channels mean anything. */
    private static Function<Answer, Value> ifPresent(int channel, Function<Answer, Value> decoder) {
        return answer -> channel < answer.u8(1) ? decoder.apply(answer) : Value.UNDEFINED;
    }

    /** Adds the parameters of one input or output to the table. An id is the title in lower case, with hyphens. */
    private record Strip(Group group, int channel, List<Parameter<Address>> table) {
        void add(Parameter<Address> parameter) {
            table.add(parameter);
        }

        void everyday(Role role, Scale scale, Call read, Function<Answer, Value> decoder) {
            add(Parameter.everyday(group, role, Address.readOnly(read, decoder), scale));
        }

        void reading(String title, Scale scale, Call read, Function<Answer, Value> decoder) {
            add(extra(title, scale, Address.readOnly(read, decoder)).readOnly());
        }

        void load(String title, Scale scale, Call read, Function<Answer, Value> decoder) {
            add(extra(title, scale, Address.readOnly(read, decoder).ofLoad()).readOnly());
        }

        void meter(String title, Scale scale, Call read, Function<Answer, Value> decoder) {
            add(extra(title, scale, Address.readOnly(read, decoder)).meter());
        }

        void signal(Call read, Function<Answer, Value> decoder) {
            add(extra("Signal", Toggle.SWITCH, Address.readOnly(read, decoder))
                    .meter()
                    .metering(Metering.PRESENCE));
        }

        /** Adds the switch of a supervision function, and returns the call that also reads its settings. */
        Call function(String title, Command read, Command write) {
            Call call = Call.of(read, channel);
            Address address = new Address(call, flag(3), on -> Call.of(write, channel, on.asBoolean() ? 1 : 0));
            add(extra(title, Toggle.SWITCH, address));
            return call;
        }

        private Parameter<Address> extra(String title, Scale scale, Address address) {
            return Parameter.extra(group, Texts.normalize(title).replace(' ', '-'), title, address, scale);
        }
    }
}
