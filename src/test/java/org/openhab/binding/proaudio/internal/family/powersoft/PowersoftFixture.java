/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.powersoft;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.openhab.binding.proaudio.internal.driver.Driver;
import org.openhab.binding.proaudio.internal.family.powersoft.protocol.PowersoftDriver;
import org.openhab.binding.proaudio.internal.family.powersoft.protocol.PowersoftProbe;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.settings.Settings;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.Simulator;
import org.openhab.binding.proaudio.sim.powersoft.PowersoftSimulator;
import org.openhab.binding.proaudio.testing.FamilyFixture;
import org.openhab.binding.proaudio.testing.PollCase;

/** A Powersoft amplifier. */
public final class PowersoftFixture implements FamilyFixture {
    private static final Set<Integer> READS = Set.of(0, 1, 6, 11, 12, 13, 15, 17, 18, 19, 20, 25, 27, 28, 29);

    @Override
    public Medium medium() {
        return Medium.UDP;
    }

    @Override
    public Simulator simulator(SimClock clock) {
        return new PowersoftSimulator(clock);
    }

    @Override
    public Driver<?> driver(Settings settings, int baudRate) {
        return new PowersoftDriver(settings);
    }

    @Override
    public List<String> extraChannels() {
        return List.of("output-1#pilot-generator", "output-2#load-monitor");
    }

    @Override
    public boolean isRead(byte[] frame) {
        return READS.contains((int) frame[1]) || frame[1] == 14 && frame[8] == 0;
    }

    @Override
    public double frameGap() {
        return 0.005;
    }

    @Override
    public Optional<Flood> flood() {
        return Optional.of(new Flood("", "02"));
    }

    @Override
    public Optional<FuzzedParser> fuzzedParser() {
        return Optional.of(new FuzzedParser("powersoft-parser", PowersoftProbe::new, 0));
    }

    @Override
    public Optional<String> fuzzedDriver() {
        return Optional.of("powersoft-driver");
    }

    @Override
    public byte[] editReply(byte[] reply, UnaryOperator<byte[]> edit) {
        return sealed(edit.apply(reply));
    }

    /** READALLALARMS2, READGM, STANDBY and the two meter commands each cover all channels; READALARMS covers one.
     * A load reading means nothing in standby, so it needs STANDBY. */
    @Override
    public List<PollCase> pollCases() {
        PollCase.Unit unit = new PollCase.Unit("powersoft", PowersoftSimulator::new);
        return List.of(
                unit.values(1),
                unit.values(2, "*#gain", "*#volume", "*#mute", "*#fault"),
                unit.values(3, "*#gain", "*#mute", "device#*"),
                unit.values(1 + 4, "*#line-mode", "*#source"),
                unit.values(1 + 1 + 4, "*#impedance", "device#standby"),
                unit.meters(2, "*#level", "*#clip"));
    }

    /** Gives a changed frame the count and the CRC-16/ARC of its data. */
    private static byte[] sealed(byte[] frame) {
        if (frame.length < 12) {
            return frame;
        }
        int crc = 0;
        for (int at = 8; at < frame.length - 4; at++) {
            crc ^= frame[at] & 0xff;
            for (int bit = 0; bit < 8; bit++) {
                crc = crc >>> 1 ^ (crc & 1) * 0xA001;
            }
        }
        return ByteBuffer.wrap(frame)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putShort(4, (short) (frame.length - 12))
                .putShort(frame.length - 4, (short) crc)
                .array();
    }
}
