/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.proaudio.internal.device.DeviceSettings;
import org.openhab.binding.proaudio.internal.device.DeviceStatus;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.Driver;
import org.openhab.binding.proaudio.internal.driver.Identity;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.settings.Settings;
import org.openhab.binding.proaudio.sim.DatagramDevice;
import org.openhab.binding.proaudio.sim.Simulator;

/** Another unit takes the address of a device. Each family that tells a serial number or MAC address extends this. */
public abstract class KnownUnitContract<S extends Simulator & DatagramDevice> {
    protected final DeviceRig rig = new DeviceRig();
    protected final S own = unit(1);
    protected final S stranger = unit(2);
    protected DatagramDevice atTheAddress = own;
    protected RiggedDevice device;

    protected abstract S unit(int number);

    protected abstract Driver<?> driver(Settings settings);

    protected abstract String setting();

    protected abstract String id(int number);

    @Test
    void afterAPowerCutTheStatusNamesBothAndTheSetting() {
        start(Map.of(), Identity.UNKNOWN);
        atTheAddress = (datagram, sender) -> {};
        pass(20);
        atTheAddress = stranger;
        pass(10);

        assertNamesBoth();
        assertThrows(ControlException.class, () -> device.set("output-1#gain", "-3"));
        assertUntouched();
    }

    @Test
    void aSwapWithoutAGapIsNoticedWithoutACommand() {
        start(Map.of(), Identity.UNKNOWN);
        atTheAddress = stranger;
        pass(15);

        assertNamesBoth();
    }

    @ParameterizedTest
    @CsvSource({"output-1#gain, -3", "output-1#volume, 90", "output-2#mute, OFF", "device#standby, ON"})
    void aCommandRightAfterASwapMissesTheStranger(String id, String value) {
        start(Map.of(), Identity.UNKNOWN);
        atTheAddress = stranger;

        assertThrows(ControlException.class, () -> device.set(id, value));
        pass(15);

        assertNamesBoth();
        assertUntouched();
    }

    @Test
    void aMuteThatWasLostInTheGapIsNotMadeUpForOnTheStranger() {
        start(Map.of(), Identity.UNKNOWN);
        atTheAddress = (datagram, sender) -> {};
        pass(4);
        CompletableFuture<Value> mute = device.device().set("output-1#mute", "ON");
        assertTrue(rig.advanceUntil(() -> !device.status().isOnline(), Duration.ofSeconds(10)));
        atTheAddress = stranger;
        pass(40);

        assertTrue(mute.isCompletedExceptionally());
        assertUntouched();
    }

    @Test
    void theKnownUnitIsWelcomeBack() {
        start(Map.of(), Identity.UNKNOWN);
        atTheAddress = stranger;
        pass(15);
        atTheAddress = own;
        pass(10);

        assertControls(own);
    }

    @Test
    void theStoredUnitIsKeptToAfterARestart() {
        atTheAddress = stranger;
        start(Map.of(), storedIdentity());

        assertNamesBoth();
    }

    @Test
    void theConfiguredUnitIsKeptToFromTheStart() {
        atTheAddress = stranger;
        start(Map.of(setting(), id(1)), Identity.UNKNOWN);

        assertNamesBoth();
    }

    @Test
    void theSettingAcceptsAReplacement() {
        atTheAddress = stranger;
        start(Map.of(setting(), " " + id(2).toLowerCase(Locale.ROOT)), storedIdentity());

        assertControls(stranger);
        assertEquals(id(2), device.identity().properties().get(setting()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"any", " Any "})
    void anyTurnsTheCheckOff(String typed) {
        start(Map.of(setting(), typed), Identity.UNKNOWN);
        atTheAddress = stranger;
        pass(15);

        assertControls(stranger);
    }

    protected void start(Map<String, Object> values, Identity stored) {
        stranger.setGain("output-1", -45);
        stranger.setMuted("output-2", true);
        Settings settings = new Settings(values);
        Driver<?> driver = driver(settings);
        DatagramDevice address = (datagram, sender) -> atTheAddress.received(datagram, sender);
        device = rig.line(address, Medium.UDP).attach(driver, DeviceSettings.read(settings, Map.of(), driver), stored);
        pass(1);
    }

    protected void pass(int seconds) {
        rig.advance(Duration.ofSeconds(seconds));
    }

    Identity storedIdentity() {
        return new Identity(Map.of(setting(), id(1)), Map.of());
    }

    protected void assertNamesBoth() {
        String text = device.status().details().toString();
        assertEquals(DeviceStatus.State.MISCONFIGURED, device.status().state(), text);
        assertTrue(text.contains(id(2) + ", not " + id(1)) && text.contains(setting() + " to " + id(2)), text);
    }

    protected void assertUntouched() {
        assertEquals(-45, stranger.gain("output-1"));
        assertEquals(
                List.of(false, true, false),
                List.of(stranger.muted("output-1"), stranger.muted("output-2"), stranger.standby()));
    }

    protected void assertControls(S unit) {
        device.set("output-1#gain", "-33");
        assertEquals(-33, unit.gain("output-1"));
    }
}
