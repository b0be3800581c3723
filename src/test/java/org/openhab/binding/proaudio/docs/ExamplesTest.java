/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.docs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.openhab.binding.proaudio.internal.driver.Driver;
import org.openhab.binding.proaudio.internal.model.Catalog;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.Simulator;
import org.openhab.binding.proaudio.sim.Simulators;
import org.openhab.binding.proaudio.sim.ThingSpec;
import org.openhab.binding.proaudio.testing.DeviceRig;
import org.openhab.binding.proaudio.testing.RiggedDevice;

class ExamplesTest {
    private static final Path FOLDER = Path.of("docs/examples");

    @Test
    void everythingInTheExamplesExistsOnTheSimulators() {
        check(UnaryOperator.identity());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Thing b3-dsp b3-dsp        | Thing b4-dsp b3-dsp        | no thing type b4-dsp
            minGain=-40                | minimumGain=-40            | no setting minimumGain
            , baudRate=9600            | ''                         | needs baudRate
            Bridge proaudio:udp:       | Bridge proaudio:udp:x      | no thing proaudio:powersoft
            model="ESP-880"            | model="ESP-990"            | The setting model cannot be
            selector/4=Bar"            | selector/4=Bar","gain=Pub" | No module is labelled "Pub"
            Type gain                  | Type volume                | the channel type of output-2#gain
            ashly-ne:output-1#volume   | ashly-ne:output-20#volume  | no channel output-20#volume
            output-1#peq-1-*           | output-2#peq-1-*           | extraChannels lacks output-1#peq-1-gain
            hall:mute"                 | hall:volume"               | the type of Hall_Mute
            hall:gain" }               | hall:gain", unit="dB"}     | the unit of Hall_Gain
            maxGain: -6                | maxGain: -5                | the YAML differs
            item=Gym_Volume            | item=Gym_Level             | no item Gym_Level
            Audio_Notice.postUpdate    | Audio_Note.postUpdate      | no item Audio_Note
            device#alarm" triggered    | device#fault" triggered    | no trigger
            amp.fade(                  | amp.recall(                | no action recall
            -30, 60)                   | -30)                       | no action fade with 2 inputs
            amp.get("gain")            | amp.get("loud")            | no channel loud
            "powersoft/output-1"       | "powersoft/output-9"       | no channel output-9#gain
            """)
    void aMistakeIsFound(String right, String wrong, String complaint) {
        String message = assertThrows(Throwable.class, () -> check(text -> text.replace(right, wrong)))
                .getMessage();
        assertTrue(message.contains(complaint), message);
    }

    @Test
    void theThingsAreWhereTheSimulatorsListen() {
        Map<String, Setup.Thing> things = Setup.fromDsl(ProjectFiles.read(FOLDER.resolve("proaudio.things")))
                .things();
        Set<String> taken = new HashSet<>();
        for (Simulator simulator : Simulators.createAll(new DeviceRig().clock())) {
            ThingSpec spec = simulator.thing();
            String medium = spec.bridges().get(0).id();
            String bridge = medium.equals("udp") ? "simulators" : spec.type() + "-link";
            Setup.Thing thing = things.get("proaudio:%s:%s:%1$s".formatted(spec.type(), bridge));
            assertEquals("proaudio:" + medium + ":" + bridge, thing.bridge());
            Map<String, Object> place =
                    Setup.values((medium.equals("udp") ? thing : things.get(thing.bridge())).settings());
            if (medium.equals("serial")) {
                assertEquals(String.valueOf(spec.baudRate()), place.get("baudRate"));
            } else {
                int port = spec.port();
                while (!taken.add(medium + port)) {
                    port++;
                }
                assertEquals("127.0.0.1:" + port, place.get("host") + ":" + place.get("port"));
            }
        }
    }

    static Stream<Path> pagesWithThings() {
        return Stream.concat(Stream.of(Path.of("README.md")), ProjectFiles.under(Path.of("docs"), ".md").stream())
                .filter(page -> ProjectFiles.read(page).contains("\nBridge proaudio:"));
    }

    @ParameterizedTest
    @MethodSource("pagesWithThings")
    void theThingsAndItemsOnAPageExist(Path page) {
        String code =
                String.join("", ProjectFiles.matches("(?s)^```(?:java|perl)\\n(.*?)^```", ProjectFiles.read(page)));
        Setup setup = Setup.fromDsl(code);
        assertFalse(setup.things().isEmpty());
        new SetupCheck(setup, (type, driver) -> driver.largestCatalog()).checkRules(code);
    }

    private static void check(UnaryOperator<String> edit) {
        UnaryOperator<String> file = name -> edit.apply(ProjectFiles.read(FOLDER.resolve(name)));
        Setup dsl = Setup.fromDsl(file.apply("proaudio.things") + file.apply("proaudio.items"));
        SetupCheck check = new SetupCheck(dsl, ExamplesTest::catalogOfSimulator);
        assertEquals(dsl, Setup.fromYaml(file.apply("proaudio.yaml")), "the YAML differs");
        check.checkItemNames(file.apply("proaudio.sitemap"));
        for (Path rules : ProjectFiles.under(FOLDER, ".rules")) {
            check.checkRules(edit.apply(ProjectFiles.read(rules)));
        }
    }

    private static Catalog<?> catalogOfSimulator(String type, Driver<?> driver) {
        DeviceRig rig = new DeviceRig();
        SimClock clock = rig.clock();
        Simulator simulator = Simulators.createAll(clock).stream()
                .filter(candidate -> candidate.thing().type().equals(type))
                .findFirst()
                .orElseThrow();
        Medium medium = Medium.valueOf(simulator.thing().bridges().get(0).name());
        RiggedDevice device = rig.line(simulator, medium).attach(driver, Map.of());
        // A Bose unit's labels are checked after it has come online.
        rig.advance(Duration.ofSeconds(5));
        assertTrue(device.status().isOnline() && device.status().details().isEmpty(), type + ": " + device.status());
        return device.device().catalog();
    }
}
