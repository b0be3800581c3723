/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.ashlyne.protocol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.proaudio.internal.device.DeviceStatus;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.Credentials;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.OptionId;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.WireOption;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.wire.Frames;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.wire.Login;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.settings.Settings;
import org.openhab.binding.proaudio.sim.Faults;
import org.openhab.binding.proaudio.sim.ashlyne.AshlyNeModel;

class LoginTest {
    private final AshlyNeRig bench = new AshlyNeRig(AshlyNeModel.NE8250);

    @Test
    void aSecuredUnitTakesItsUser() {
        bench.unit.secure("admin", "Example");

        bench.start(Map.of("username", " Admin ", "password", "Example")).device.set("output-1#mute", "ON");

        assertTrue(bench.unit.muted("output-1"));
    }

    @Test
    void aWrongPasswordIsAConfigurationErrorFromTheStart() {
        bench.unit.secure("admin", "Example");

        bench.start(Map.of("username", "admin", "password", "example"));

        assertEquals(DeviceStatus.State.MISCONFIGURED, bench.device.status().state());
        assertTrue(
                bench.device.status().details().toString().contains("refused the credentials of the user \"admin\""));
        assertEquals(Set.of(""), Set.copyOf(bench.written()));
    }

    @Test
    void theDefaultUserMayWatchWithoutTheRightToCommand() {
        bench.unit.secure("admin", "Example");
        bench.start(Map.of());

        assertTrue(AshlyNeRig.refusal(() -> bench.device.set("output-1#mute", "ON"))
                .contains("denied the user"));
        assertFalse(bench.rig.advanceUntil(() -> !bench.device.status().isOnline(), Duration.ofSeconds(30)));
    }

    @Test
    void aDeniedStandbyDoesNotCostTheMuteBehindIt() {
        bench.start(Map.of()).unit.quirks().deny(OptionId.STANDBY);

        CompletableFuture<Value> standby = bench.device.device().set("device#standby", "ON");
        CompletableFuture<Value> level = bench.device.device().set("output-1#gain", "-30");
        AshlyNeRig.refusal(() -> bench.rig.await(standby));

        assertEquals(Value.ON, bench.device.set("output-1#mute", "ON"));
        assertEquals(Value.of(-30), bench.rig.await(level));
        assertTrue(bench.unit.muted("output-1"));
        assertFalse(bench.unit.standby());
    }

    @Test
    void aRefusalStaysOnShowUntilACommandIsAccepted() {
        bench.start(Map.of()).unit.quirks().acknowledgeWith(2);
        AshlyNeRig.refusal(() -> bench.device.set("output-1#gain", "-30"));
        bench.advance(1);
        bench.unit.quirks().acknowledgeWith(1);
        bench.advance(6);
        assertTrue(bench.device.status().details().toString().contains("denied the user \"default\""));

        bench.device.set("output-1#mute", "ON");

        assertEquals(new DeviceStatus(DeviceStatus.State.ONLINE, List.of()), bench.device.status());
    }

    @ParameterizedTest
    @CsvSource({"3, no capacity", "4, error 00 2A", "5, bulk update", "9, unknown status 9"})
    void otherStatusesRefuseTheCommandAlone(int status, String reason) {
        bench.start(Map.of()).unit.quirks().acknowledgeWith(status);

        assertTrue(AshlyNeRig.refusal(() -> bench.device.set("output-1#mute", "ON"))
                .contains(reason));

        assertTrue(bench.device.status().isOnline());
        assertEquals(2, bench.writes().size(), "a refused mute gets one more round");
    }

    @Test
    void aBufferedWriteIsJudgedByReadingBack() {
        bench.start(Map.of()).unit.quirks().acknowledgeWith(16);

        assertEquals(Value.ON, bench.device.set("output-1#mute", "ON"));
    }

    @Test
    void onlyTheAcknowledgmentWithItsNumberAnswersAWrite() {
        bench.start(Map.of()).device.set("output-1#mute", "ON");
        bench.line.connection().wire().setFaults(Faults.NONE.delaying(Duration.ofMillis(50), Duration.ofMillis(50)));

        CompletableFuture<Value> second = bench.device.device().set("output-2#mute", "ON");
        bench.inject(Hex.LOGIN + "02 00");

        assertEquals(Value.ON, bench.rig.await(second));
    }

    @Test
    void messageNumbersWrap() {
        Login login = new Login(Credentials.DEFAULT);

        assertEquals(
                List.of(65_535, 0, 1),
                Stream.generate(login::nextNumber).skip(65_534).limit(3).toList());
    }

    @Test
    void passwordsAreMaskedInEveryKindOfFrame() {
        WireOption remote =
                WireOption.of(0x25, 0, 3, 16).plus("admin\0\0\0s3cretpw".getBytes(StandardCharsets.US_ASCII));
        byte[] write = Frames.set(
                Hex.MAC, new Credentials("admin", "s3cretpw"), 1, List.of(WireOption.of(2, 0, 0, 0xFF), remote));
        byte[] reply = Frames.get(Hex.MAC, 0, List.of(remote));
        AshlyNeDriver driver = new AshlyNeDriver(new Settings(Map.of()));

        for (byte[] frame : List.of(write, reply)) {
            for (int length = 0; length <= frame.length; length++) {
                String shown = new String(driver.masked(Arrays.copyOf(frame, length)), StandardCharsets.ISO_8859_1);
                assertFalse(shown.contains("s3") || shown.contains("pw"), shown);
            }
            assertTrue(new String(driver.masked(frame), StandardCharsets.ISO_8859_1).contains("admin\0\0\0********"));
        }
    }
}
