/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.handler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.proaudio.internal.device.DeviceSettings;
import org.openhab.binding.proaudio.internal.device.DeviceStatus;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.Driver;
import org.openhab.binding.proaudio.internal.driver.Identity;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.AshlyNeDriver;
import org.openhab.binding.proaudio.internal.family.mezzo.protocol.MezzoDriver;
import org.openhab.binding.proaudio.internal.family.powersoft.protocol.PowersoftDriver;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.settings.Settings;
import org.openhab.binding.proaudio.sim.DatagramDevice;
import org.openhab.binding.proaudio.sim.Simulator;
import org.openhab.binding.proaudio.sim.ashlyne.AshlyNeModel;
import org.openhab.binding.proaudio.sim.ashlyne.AshlyNeSimulator;
import org.openhab.binding.proaudio.sim.mezzo.MezzoSimulator;
import org.openhab.binding.proaudio.sim.powersoft.PowersoftSimulator;
import org.openhab.binding.proaudio.testing.DeviceRig;
import org.openhab.binding.proaudio.testing.RiggedDevice;

/** Another unit takes the address of a device, in each family that tells a serial number or MAC address. */
class KnownUnitTest {
    private abstract static class Swap<S extends Simulator & DatagramDevice> {
        final DeviceRig rig = new DeviceRig();
        final S own = unit(1);
        final S stranger = unit(2);
        DatagramDevice atTheAddress = own;
        RiggedDevice device;

        abstract S unit(int number);

        abstract Driver<?> driver(Settings settings);

        abstract String setting();

        abstract String id(int number);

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

        void start(Map<String, Object> values, Identity stored) {
            stranger.setGain("output-1", -45);
            stranger.setMuted("output-2", true);
            Settings settings = new Settings(values);
            Driver<?> driver = driver(settings);
            DatagramDevice address = (datagram, sender) -> atTheAddress.received(datagram, sender);
            device = rig.line(address, Medium.UDP)
                    .attach(driver, DeviceSettings.read(settings, Map.of(), driver), stored);
            pass(1);
        }

        void pass(int seconds) {
            rig.advance(Duration.ofSeconds(seconds));
        }

        Identity storedIdentity() {
            return new Identity(Map.of(setting(), id(1)), Map.of());
        }

        void assertNamesBoth() {
            String text = device.status().details().toString();
            assertEquals(DeviceStatus.State.MISCONFIGURED, device.status().state(), text);
            assertTrue(text.contains(id(2) + ", not " + id(1)) && text.contains(setting() + " to " + id(2)), text);
        }

        void assertUntouched() {
            assertEquals(-45, stranger.gain("output-1"));
            assertEquals(
                    List.of(false, true, false),
                    List.of(stranger.muted("output-1"), stranger.muted("output-2"), stranger.standby()));
        }

        void assertControls(S unit) {
            device.set("output-1#gain", "-33");
            assertEquals(-33, unit.gain("output-1"));
        }
    }

    @Nested
    class Powersoft extends Swap<PowersoftSimulator> {
        private static final int INFO = 11;

        @Override
        PowersoftSimulator unit(int number) {
            return new PowersoftSimulator(rig.clock(), 4, id(number));
        }

        @Override
        Driver<?> driver(Settings settings) {
            return new PowersoftDriver(settings);
        }

        @Override
        String setting() {
            return "serialNumber";
        }

        @Override
        String id(int number) {
            return "X0070" + number;
        }

        @Test
        void aStrangerThatTellsNoNumberGetsNoCommand() {
            start(Map.of(), Identity.UNKNOWN);
            stranger.ignore(INFO);
            atTheAddress = stranger;

            assertThrows(ControlException.class, () -> device.set("output-1#gain", "-3"));
            pass(20);

            assertFalse(device.status().isOnline());
            assertTrue(device.status().details().toString().contains("does not tell its serial number"));
            assertUntouched();
        }

        @Test
        void aModelThatNeverToldItsNumberIsControlled() {
            own.ignore(INFO);
            start(Map.of(), Identity.UNKNOWN);

            assertControls(own);
        }
    }

    @Nested
    class Mezzo extends Swap<MezzoSimulator> {
        @Override
        MezzoSimulator unit(int number) {
            return new MezzoSimulator(rig.clock(), "DMZO324", 4, id(number));
        }

        @Override
        Driver<?> driver(Settings settings) {
            return new MezzoDriver(settings);
        }

        @Override
        String setting() {
            return "serialNumber";
        }

        @Override
        String id(int number) {
            return "M0070" + number;
        }

        @Test
        void theFirstPollNoticesAStrangerAndPublishesNothingOfIt() {
            start(Map.of(), Identity.UNKNOWN);
            device.watch("output-1#gain");
            pass(1);
            atTheAddress = stranger;
            pass(2);
            assertNamesBoth();
            assertFalse(device.published().contains(new RiggedDevice.Published("output-1#gain", Value.of(-45))));
        }

        @Test
        void aStrangerThatRefusesToTellItsNumberGetsNoCommand() {
            start(Map.of(), Identity.UNKNOWN);
            stranger.refuse(0x14, 16);
            atTheAddress = stranger;
            assertThrows(ControlException.class, () -> device.set("output-1#gain", "-3"));
            pass(20);
            assertTrue(device.status().details().toString().contains("does not tell its serial number"));
            assertUntouched();
        }
    }

    @Nested
    class AshlyNe extends Swap<AshlyNeSimulator> {
        @Override
        AshlyNeSimulator unit(int number) {
            return new AshlyNeSimulator(rig.clock(), AshlyNeModel.NE8250, number);
        }

        @Override
        Driver<?> driver(Settings settings) {
            return new AshlyNeDriver(settings);
        }

        @Override
        String setting() {
            return "macAddress";
        }

        @Override
        String id(int number) {
            return "00:14:AA:00:00:0" + number;
        }
    }
}
