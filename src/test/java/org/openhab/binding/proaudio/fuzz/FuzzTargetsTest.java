/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.fuzz;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs every {@link Target} briefly, on seeded changes of its samples. */
@Timeout(value = 2, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FuzzTargetsTest {
    static Set<String> targets() {
        return Target.all().keySet();
    }

    @ParameterizedTest
    @MethodSource("targets")
    void changedSamplesShowNoFault(String name) {
        Target target = Target.all().get(name);
        List<byte[]> samples = target.samples();
        Random random = new Random(7);
        for (int count = target instanceof DriverTarget ? 30 : 2000; count > 0; count--) {
            byte[] script = new byte[random.nextInt(12)];
            random.nextBytes(script);
            byte[] input = new ReplyEdits(script).applyTo(samples.get(random.nextInt(samples.size())));
            assertDoesNotThrow(() -> target.run(input), () -> HexFormat.of().formatHex(input));
        }
    }

    @ParameterizedTest
    @MethodSource("targets")
    void endlessLinesShowNoFault(String name) {
        Target target = Target.all().get(name);
        for (String hex : List.of("ff41", "ff4748205b41", "fff000", "ffb32200e1")) {
            assertDoesNotThrow(() -> target.run(HexFormat.of().parseHex(hex)), hex);
        }
    }
}
