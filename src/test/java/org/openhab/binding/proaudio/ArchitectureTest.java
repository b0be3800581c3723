/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the lines between the layers. */
class ArchitectureTest {
    private static final String ROOT = "org.openhab.binding.proaudio.";
    private static final String MODEL = ROOT + "internal.model..";
    private static final String TRANSPORT = ROOT + "internal.transport..";
    private static final String CONTROL = ROOT + "internal.control..";
    private static final String PROTOCOL = ROOT + "internal.protocol..";
    private static final String GSON = "com.google.gson..";

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(location -> !location.contains("/test-classes/"))
            .importPackages(ROOT + "internal", ROOT + "sim");

    @Test
    void theModelDependsOnNothingAndDoesNoInputOrOutput() {
        mayUseOnly(MODEL);
        noClasses()
                .that()
                .resideInAPackage(MODEL)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.net..", "java.nio.channels..", "java.nio.file..")
                .check(PRODUCT);
    }

    @Test
    void transportsKnowNoProtocol() {
        mayUseOnly(TRANSPORT, MODEL, "com.fazecast..");
    }

    @Test
    void controlNamesNoFamily() {
        mayUseOnly(CONTROL, MODEL, TRANSPORT, GSON);
    }

    @Test
    void protocolsKnowNeitherOpenhabNorOsgi() {
        mayUseOnly(PROTOCOL, MODEL, TRANSPORT, CONTROL, GSON);
    }

    @Test
    void noFamilyUsesAnother() {
        slices().matching(ROOT + "internal.protocol.(*)..")
                .should()
                .notDependOnEachOther()
                .check(PRODUCT);
    }

    @Test
    void simulatorsShareNoCodeWithTheBinding() {
        mayUseOnly(ROOT + "sim..");
    }

    private static void mayUseOnly(String layer, String... others) {
        String[] allowed = Stream.concat(
                        Stream.of(layer, "java..", "org.slf4j..", "org.eclipse.jdt.annotation.."), Stream.of(others))
                .toArray(String[]::new);
        classes()
                .that()
                .resideInAPackage(layer)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(allowed)
                .check(PRODUCT);
    }
}
