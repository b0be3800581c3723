/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.replay;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.sim.BridgeType;
import org.openhab.binding.proaudio.sim.DatagramDevice;
import org.openhab.binding.proaudio.sim.Simulator;
import org.openhab.binding.proaudio.sim.Simulators;
import org.openhab.binding.proaudio.sim.StreamDevice;
import org.openhab.binding.proaudio.sim.ThingSpec;
import org.openhab.binding.proaudio.sim.WriteAudit;

/** The unit of a check-up's report. It answers as the unit did then, takes no write, and has no front panel. */
@NonNullByDefault
public final class ReplayedDevice implements Simulator, DatagramDevice, StreamDevice {
    private static final String MASK = "********";
    private static final int PORT = 14_000;
    private static final int USUAL_BAUD_RATE = 9600;
    private static final int LONGEST_REQUEST = 256;

    private final Playback playback;
    private final ThingSpec thing;

    /** @throws IllegalArgumentException for a report without a device to replay */
    public ReplayedDevice(Report report) {
        if (report.turns().isEmpty()) {
            throw new IllegalArgumentException(
                    "The report holds no frames, since the check-up had no line to ask on; its status was: "
                            + report.summary().get("Status"));
        }
        if (!report.thingType().matches("[a-z0-9-]+")) {
            throw new IllegalArgumentException("The report's summary names no thing type");
        }
        BridgeType bridge = Stream.of(BridgeType.values())
                .filter(type -> type.id().equals(report.bridgeType()))
                .findFirst()
                .orElseThrow(
                        () -> new IllegalArgumentException("The report's summary names no udp, tcp or serial bridge"));
        Map<String, Object> settings = new TreeMap<>(report.settings());
        settings.keySet().removeIf(name -> name.matches("host|port") || !name.matches("\\w+"));
        settings.values().removeIf(value -> MASK.equals(value) || List.of().equals(value));
        int baudRate =
                report.bridgeSettings().get("baudRate") instanceof Number speed ? speed.intValue() : USUAL_BAUD_RATE;
        thing = new ThingSpec(report.thingType(), List.of(bridge), PORT, baudRate, settings);
        playback = Simulators.playback(report);
    }

    @Override
    public void received(byte[] datagram, Sender sender) {
        for (byte[] reply : playback.answer(datagram)) {
            sender.replyToPort(
                    playback.replyPort(datagram).orElse(sender.address().getPort()), reply);
        }
    }

    /** Needs no framing: it answers whenever the stream ends in a request that the report has an answer to. */
    @Override
    public Session connect(Peer peer) {
        byte[] latest = new byte[LONGEST_REQUEST];
        return bytes -> {
            for (byte next : bytes) {
                System.arraycopy(latest, 1, latest, 0, latest.length - 1);
                latest[latest.length - 1] = next;
                for (int start = 0; start < latest.length; start++) {
                    List<byte[]> replies = latest[start] == 0
                            ? List.of()
                            : playback.answer(Arrays.copyOfRange(latest, start, latest.length));
                    if (!replies.isEmpty()) {
                        Arrays.fill(latest, (byte) 0);
                        replies.forEach(peer::send);
                    }
                }
            }
        };
    }

    @Override
    public ThingSpec thing() {
        return thing;
    }

    @Override
    public List<String> strips() {
        return List.of();
    }

    @Override
    public double gain(String strip) {
        throw noFrontPanel();
    }

    @Override
    public void setGain(String strip, double decibels) {
        throw noFrontPanel();
    }

    @Override
    public boolean muted(String strip) {
        throw noFrontPanel();
    }

    @Override
    public void setMuted(String strip, boolean muted) {
        throw noFrontPanel();
    }

    @Override
    public List<Integer> presets() {
        return List.of();
    }

    @Override
    public int preset() {
        return -1;
    }

    @Override
    public void recallPreset(int preset) {
        throw noFrontPanel();
    }

    @Override
    public void reboot() {
        throw noFrontPanel();
    }

    @Override
    public WriteAudit audit() {
        throw noFrontPanel();
    }

    private static IllegalArgumentException noFrontPanel() {
        return new IllegalArgumentException("A replayed device has no front panel");
    }
}
