/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.docs;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openhab.binding.proaudio.faults.Subject;
import org.openhab.binding.proaudio.internal.family.Families;
import org.openhab.binding.proaudio.internal.handler.Family;
import org.openhab.binding.proaudio.internal.model.Catalog;
import org.openhab.binding.proaudio.internal.model.Fader;
import org.openhab.binding.proaudio.internal.model.Group;
import org.openhab.binding.proaudio.internal.model.Measure;
import org.openhab.binding.proaudio.internal.model.Numeric;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.testing.FamilyFixture;

class GeneratedReferenceTest {
    private static final Path FOLDER = Path.of("docs/reference");

    static Stream<String> thingTypes() {
        return Families.ALL.stream().map(Family::thingType);
    }

    @ParameterizedTest
    @MethodSource("thingTypes")
    void thePageIsCurrent(String id) throws IOException {
        String head =
                """
                # %s: parameters

                <!-- Generated from the parameter table; see README.md in this folder. -->
                Every id of the largest `%s` thing. [How to read the tables](README.md).
                """.formatted(Xml.thingType(id).orElseThrow().text("label").orElseThrow(), id);
        FamilyFixture fixture = Subject.of(id).fixture();
        Catalog<?> catalog = Drivers.of(id, fixture.referenceSettings()).largestCatalog();
        ProjectFiles.assertGenerated(
                FOLDER.resolve(id + ".md"), head + fixture.referenceRemarks() + ReferencePage.tables(catalog));
    }

    @Test
    void numberedIdsShareARowOnlyWhileTheirValuesAgree() {
        List<Parameter<String>> table = new ArrayList<>();
        for (Group output : List.of(Group.output(1), Group.output(2))) {
            table.add(Parameter.gain(output, "", Fader.withOff(-60, 12, 0.5)));
            for (int band = 1; band <= 4; band++) {
                Numeric gain = Numeric.of(band == 3 ? -6 : -12, 12, 0.1, Measure.DECIBEL);
                table.add(Parameter.extra(output, "peq-" + band + "-gain", "PEQ " + band + " Gain", "", gain));
            }
        }
        assertEquals("""

                ## `output-N`

                | Id after `#` | Label | Item type | Values | Access | Channel |
                |---|---|---|---|---|---|
                | `gain` | Gain | Number | -60 to 12 dB, step 0.5; -60.5 is off; capped | RW | **everyday** |
                | `volume` | Volume | Dimmer | 0 to 100 % | RW | **everyday** |
                | `peq-M-gain` (M 1, 2, 4) | PEQ 1 Gain | Number | -12 to 12 dB, step 0.1 | RW | extra |
                | `peq-3-gain` | PEQ 3 Gain | Number | -6 to 12 dB, step 0.1 | RW | extra |
                """, ReferencePage.tables(new Catalog<>(table)));
    }
}
