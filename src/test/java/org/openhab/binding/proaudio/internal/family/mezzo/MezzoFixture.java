/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.mezzo;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.openhab.binding.proaudio.internal.driver.Driver;
import org.openhab.binding.proaudio.internal.family.mezzo.protocol.MezzoDriver;
import org.openhab.binding.proaudio.internal.family.mezzo.protocol.MezzoProbe;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.settings.Settings;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.Simulator;
import org.openhab.binding.proaudio.sim.mezzo.MezzoSimulator;
import org.openhab.binding.proaudio.sim.mezzo.Packet;
import org.openhab.binding.proaudio.testing.FamilyFixture;
import org.openhab.binding.proaudio.testing.PbusEnvelope;
import org.openhab.binding.proaudio.testing.PollCase;

/** A Powersoft Mezzo amplifier. */
public final class MezzoFixture implements FamilyFixture {
    @Override
    public Medium medium() {
        return Medium.UDP;
    }

    @Override
    public Simulator simulator(SimClock clock) {
        return new MezzoSimulator(clock);
    }

    @Override
    public Driver<?> driver(Settings settings, int baudRate) {
        return new MezzoDriver(settings);
    }

    @Override
    public List<String> extraChannels() {
        return List.of(
                "matrix#in-1-out-1-*", "output-1#way-*", "output-1#peq-1-*", "output-2#delay", "device#auto-standby");
    }

    @Override
    public boolean isRead(byte[] frame) {
        return Packet.parse(frame).orElseThrow().commands().stream().allMatch(command -> command.opcode() == 'R');
    }

    @Override
    public double frameGap() {
        return 0.005;
    }

    @Override
    public Optional<Flood> flood() {
        return Optional.of(new Flood("", "024d5a4f01001b03"));
    }

    @Override
    public Optional<FuzzedParser> fuzzedParser() {
        return Optional.of(new FuzzedParser("mezzo-parser", MezzoProbe::new, 0));
    }

    @Override
    public Optional<String> fuzzedDriver() {
        return Optional.of("mezzo-driver");
    }

    @Override
    public byte[] editReply(byte[] reply, UnaryOperator<byte[]> edit) {
        return PbusEnvelope.seal(edit.apply(PbusEnvelope.open(reply)));
    }

    /** One request reads up to twelve areas of the memory. */
    @Override
    public List<PollCase> pollCases() {
        PollCase.Unit unit = new PollCase.Unit("powersoft-mezzo", MezzoSimulator::new);
        return List.of(
                unit.values(1),
                unit.values(1, "*#gain", "*#mute", "*#temperature", "*#fault", "device#standby"),
                unit.meters(1, "*#level", "*#clip"));
    }

    @Override
    public OptionalDouble crosspoint(Simulator unit, int input, int output) {
        MezzoSimulator mezzo = (MezzoSimulator) unit;
        float factor = ByteBuffer.wrap(mezzo.peek(0x3018 + 16 * input + 4 * output, 4))
                .order(ByteOrder.LITTLE_ENDIAN)
                .getFloat();
        boolean isMuted = mezzo.peek(0x3058 + 4 * input + output, 1)[0] != 0;
        return OptionalDouble.of(isMuted ? Double.NEGATIVE_INFINITY : 20 * Math.log10(factor));
    }
}
