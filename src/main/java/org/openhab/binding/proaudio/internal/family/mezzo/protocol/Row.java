/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.mezzo.protocol;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Access;

/**
 * The memory map, as rows of like fields. A frame can write nothing but fields of writable rows, so whatever is
 * missing here is out of reach: the network, the loudspeaker layout, Dante, the factory settings and the firmware.
 */
@NonNullByDefault
enum Row {
    MODEL(0x0000, 0x0000, Coding.TEXT, 1, Access.READ_ONLY),
    SERIAL_NUMBER(0x0000, 0x0014, Coding.SHORT_TEXT, 1, Access.READ_ONLY),
    FIRMWARE(0x0000, 0x0060, Coding.TEXT, 1, Access.READ_ONLY),
    MAC_ADDRESS(0x0000, 0x0074, Coding.MAC_ADDRESS, 1, Access.READ_ONLY),
    NICKNAME(0x00F4, 0x00F4, Coding.LONG_TEXT, 1, Access.READ_ONLY),

    SOURCE_MUTE(0x3000, 0x3004, Coding.FLAG, 4, Access.READ_WRITE),
    SOURCE_GAIN(0x3000, 0x3008, Coding.FACTOR, 4, Access.READ_WRITE),
    /** The four outputs of the first source, then those of the second, and so on; likewise the mutes. */
    CROSSPOINT_GAIN(0x3000, 0x3018, Coding.FACTOR, 16, Access.READ_WRITE),
    CROSSPOINT_MUTE(0x3000, 0x3058, Coding.FLAG, 16, Access.READ_WRITE),

    USER_GAIN(0x4000, 0x4000, Coding.FACTOR, 4, Access.READ_WRITE),
    USER_DELAY(0x4000, 0x4010, Coding.DELAY, 4, Access.READ_WRITE),
    USER_POLARITY(0x4000, 0x4020, Coding.FLAG, 4, Access.READ_WRITE),
    USER_MUTE(0x4000, 0x4024, Coding.FLAG, 4, Access.READ_WRITE),

    WAY_GAIN(0x7000, 0x7010, Coding.FACTOR, 4, Access.READ_WRITE),
    WAY_MUTE(0x7000, 0x7040, Coding.WIDE_FLAG, 4, Access.READ_WRITE),

    PILOT_GENERATOR(0x7890, 0x7890, Coding.FLAG, 4, Access.READ_WRITE),
    PILOT_GENERATOR_FREQUENCY(0x7890, 0x7894, Coding.FLOAT, 4, Access.READ_ONLY),
    PILOT_GENERATOR_AMPLITUDE(0x7890, 0x78A4, Coding.FLOAT, 4, Access.READ_ONLY),
    PILOT_DETECTION(0x7890, 0x78B4, Coding.FLAG, 4, Access.READ_WRITE),
    PILOT_DETECTION_FREQUENCY(0x7890, 0x78B8, Coding.FLOAT, 4, Access.READ_ONLY),
    PILOT_DETECTION_LOW(0x7890, 0x78C8, Coding.FLOAT, 4, Access.READ_ONLY),
    PILOT_DETECTION_HIGH(0x7890, 0x78D8, Coding.FLOAT, 4, Access.READ_ONLY),
    LOAD_MONITOR(0x7890, 0x78E8, Coding.FLAG, 4, Access.READ_WRITE),
    LOAD_MONITOR_FREQUENCY(0x7890, 0x78EC, Coding.FLOAT, 4, Access.READ_ONLY),
    LOAD_MONITOR_LOW(0x7890, 0x78FC, Coding.FLOAT, 4, Access.READ_ONLY),
    LOAD_MONITOR_HIGH(0x7890, 0x790C, Coding.FLOAT, 4, Access.READ_ONLY),

    STANDBY_TRIGGER(0xA000, 0xA000, Coding.WIDE_FLAG, 1, Access.WRITE_ONLY),
    AUTO_WAKE(0xA004, 0xA004, Coding.WIDE_FLAG, 1, Access.READ_ONLY),
    AUTO_STANDBY(0xA008, 0xA008, Coding.WIDE_FLAG, 1, Access.READ_WRITE),

    TRANSFORMER_TEMPERATURE(0xB000, 0xB000, Coding.FLOAT, 1, Access.READ_ONLY),
    HEAT_SINK_TEMPERATURE(0xB000, 0xB004, Coding.FLOAT, 1, Access.READ_ONLY),
    MAINS_VOLTAGE(0xB000, 0xB008, Coding.FLOAT, 1, Access.READ_ONLY),
    TEMPERATURE(0xB0F4, 0xB0F4, Coding.FLOAT, 4, Access.READ_ONLY),

    PILOT_LEVEL(0xB478, 0xB478, Coding.FLOAT, 4, Access.READ_ONLY),
    IMPEDANCE(0xB478, 0xB488, Coding.FLOAT, 4, Access.READ_ONLY),
    PILOT_IN_RANGE(0xB478, 0xB4A8, Coding.FLAG, 4, Access.READ_ONLY),
    IMPEDANCE_IN_RANGE(0xB478, 0xB4AC, Coding.FLAG, 4, Access.READ_ONLY),
    PILOT_VALID(0xB478, 0xB4B4, Coding.FLAG, 4, Access.READ_ONLY),
    IMPEDANCE_VALID(0xB478, 0xB4B8, Coding.WIDE_FLAG, 4, Access.READ_ONLY),

    STANDBY_STATE(0xB638, 0xB638, Coding.WIDE_FLAG, 1, Access.READ_ONLY),
    CLIP_ALARM(0xB63C, 0xB63C, Coding.FLAG, 4, Access.READ_ONLY),
    THERMAL_ALARM(0xB63C, 0xB640, Coding.FLAG, 4, Access.READ_ONLY),
    TEMPERATURE_ALARM(0xB63C, 0xB644, Coding.FLAG, 4, Access.READ_ONLY),
    RAIL_ALARM(0xB63C, 0xB648, Coding.FLAG, 4, Access.READ_ONLY),
    CURRENT_ALARM(0xB63C, 0xB64C, Coding.FLAG, 4, Access.READ_ONLY),
    FAN_ALARM(0xB650, 0xB650, Coding.FLAG, 1, Access.READ_ONLY),
    OVERHEAT_ALARM(0xB650, 0xB651, Coding.FLAG, 1, Access.READ_ONLY),
    /** The document leaves this byte out, so only a check-up shows it. */
    UNDESCRIBED_STATUS(0xB650, 0xB652, Coding.BYTE, 1, Access.READ_ONLY),
    SUPPLY_TEMPERATURE_ALARM(0xB650, 0xB653, Coding.FLAG, 1, Access.READ_ONLY),
    AUXILIARY_VOLTAGE_ALARM(0xB650, 0xB654, Coding.FLAG, 1, Access.READ_ONLY),
    GENERAL_FAULT(0xB650, 0xB655, Coding.FLAG, 1, Access.READ_ONLY),
    FAULT_CODE(0xB650, 0xB656, Coding.BYTE, 1, Access.READ_ONLY),
    FAULT_FLAGS(0xB650, 0xB658, Coding.WHOLE, 1, Access.READ_ONLY),
    MUTE_FLAGS(0xB700, 0xB700, Coding.WHOLE, 4, Access.READ_ONLY),

    OUTPUT_VOLTAGE(0xBAC0, 0xBAD0, Coding.FLOAT, 4, Access.READ_ONLY),
    CLIP_LIMITER(0xBAC0, 0xBB80, Coding.FLOAT, 4, Access.READ_ONLY),
    SIGNAL(0xBAC0, 0xBBA0, Coding.FLAG, 4, Access.READ_ONLY),

    ZONE_MUTE(0xF000, 0xF004, Coding.FLAG, 4, Access.READ_ONLY),

    BLINK(0x100000, 0x100000, Coding.FLAG, 1, Access.WRITE_ONLY),
    /** The next byte loads the factory settings. */
    RESTART(0x100001, 0x100001, Coding.BYTE, 1, Access.WRITE_ONLY),

    USER_EQ_ENABLED(0x4100, 0, Coding.WIDE_FLAG, 16, Row.BAND, Access.READ_WRITE),
    USER_EQ_TYPE(0x4100, 4, Coding.FILTER_TYPE, 16, Row.BAND, Access.READ_WRITE),
    USER_EQ_Q(0x4100, 8, Coding.FLOAT, 16, Row.BAND, Access.READ_WRITE),
    USER_EQ_SLOPE(0x4100, 12, Coding.FLOAT, 16, Row.BAND, Access.READ_ONLY),
    USER_EQ_FREQUENCY(0x4100, 16, Coding.WHOLE, 16, Row.BAND, Access.READ_WRITE),
    USER_EQ_GAIN(0x4100, 20, Coding.FLOAT, 16, Row.BAND, Access.READ_WRITE),

    SOURCE_EQ_ENABLED(0xF100, 0, Coding.WIDE_FLAG, 8, Row.BAND, Access.READ_WRITE),
    SOURCE_EQ_TYPE(0xF100, 4, Coding.FILTER_TYPE, 8, Row.BAND, Access.READ_WRITE),
    SOURCE_EQ_Q(0xF100, 8, Coding.FLOAT, 8, Row.BAND, Access.READ_WRITE),
    SOURCE_EQ_SLOPE(0xF100, 12, Coding.FLOAT, 8, Row.BAND, Access.READ_ONLY),
    SOURCE_EQ_FREQUENCY(0xF100, 16, Coding.WHOLE, 8, Row.BAND, Access.READ_WRITE),
    SOURCE_EQ_GAIN(0xF100, 20, Coding.FLOAT, 8, Row.BAND, Access.READ_WRITE);

    /** The map has four channels and four sources, whatever the model. */
    static final int SLOTS = 4;

    private static final int BAND = 24;

    /** Where the row's area starts. One read may cover several rows, but not two areas. */
    final int area;

    final int first;
    final Coding coding;
    final int count;
    final int stride;
    final Access access;

    Row(int area, int first, Coding coding, int count, Access access) {
        this(area, first - area, coding, count, coding.width, access);
    }

    Row(int area, int offset, Coding coding, int count, int stride, Access access) {
        this.area = area;
        this.first = area + offset;
        this.coding = coding;
        this.count = count;
        this.stride = stride;
        this.access = access;
    }

    Field at(int slot) {
        return new Field(this, slot);
    }

    Stream<Field> fields() {
        return IntStream.range(0, count).mapToObj(this::at);
    }

    /** The field of a row that has only one. */
    Field only() {
        return at(0);
    }

    /** False for the bytes that lie in a documented area without a word on them, which a unit need not have. */
    boolean isDescribed() {
        return this != CLIP_ALARM && this != CURRENT_ALARM && this != UNDESCRIBED_STATUS;
    }
}
