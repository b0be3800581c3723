/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.Location;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the lines between the layers. */
class ArchitectureTest {
    private static final String ROOT = "org.openhab.binding.proaudio.";
    private static final String INTERNAL = ROOT + "internal.";
    private static final String MODEL = INTERNAL + "model..";
    private static final String SETTINGS = INTERNAL + "settings..";
    private static final String TRANSPORT = INTERNAL + "transport..";
    private static final String DRIVER = INTERNAL + "driver..";
    private static final String LINE = INTERNAL + "line..";
    private static final String DEVICE = INTERNAL + "device..";
    private static final String COMMAND = INTERNAL + "command..";
    private static final String QUEUE = INTERNAL + "command.queue..";
    private static final String STRIP = INTERNAL + "strip..";
    private static final String MEMBER = INTERNAL + "zone.member..";
    private static final String SOURCE = INTERNAL + "zone.source..";
    private static final String STORED = INTERNAL + "zone.stored..";
    private static final String PROTOCOL = INTERNAL + "family.*.protocol..";
    private static final String GSON = "com.google.gson..";
    private static final int MOST_FILES = 20;

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ArchitectureTest::isProduct)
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
    void eachLayerUsesOnlyThoseBelowIt() {
        mayUseOnly(SETTINGS, MODEL);
        mayUseOnly(DRIVER, MODEL, SETTINGS);
        mayUseOnly(LINE, MODEL, TRANSPORT, DRIVER);
        mayUseOnly(DEVICE, MODEL, SETTINGS, TRANSPORT, DRIVER, LINE);
        mayUseOnly(INTERNAL + "checkup..", MODEL, DRIVER, LINE);
        mayUseOnly(QUEUE, MODEL, DRIVER, LINE, DEVICE);
        mayUseOnly(INTERNAL + "strip.model..", MODEL, DEVICE);
        mayUseOnly(STRIP, MODEL, TRANSPORT, DRIVER, LINE, DEVICE, QUEUE);
        mayUseOnly(COMMAND, MODEL, DRIVER, LINE, DEVICE, STRIP);
        mayUseOnly(STORED, INTERNAL + "strip.model..", MODEL, SETTINGS, DEVICE);
        mayUseOnly(MEMBER, STORED, MODEL, SETTINGS, DRIVER, DEVICE, STRIP, COMMAND);
        mayUseOnly(SOURCE, MEMBER, STORED, MODEL, TRANSPORT, DRIVER, LINE, DEVICE, COMMAND);
        mayUseOnly(
                INTERNAL + "zone.control..",
                SOURCE,
                MEMBER,
                STRIP,
                STORED,
                MODEL,
                SETTINGS,
                TRANSPORT,
                DRIVER,
                LINE,
                DEVICE,
                COMMAND);
    }

    @Test
    void aLineKnowsNoParameter() {
        noClasses()
                .that()
                .resideInAPackage(LINE)
                .should()
                .dependOnClassesThat()
                .haveSimpleName("Parameter")
                .check(PRODUCT);
    }

    @Test
    void aProtocolNeedsNoMoreThanTheDriverPackage() {
        mayUseOnly(PROTOCOL, MODEL, SETTINGS, DRIVER, GSON);
    }

    @Test
    void noFamilyUsesAnother() {
        slices().matching(INTERNAL + "family.(*)..")
                .should()
                .notDependOnEachOther()
                .check(PRODUCT);
    }

    @Test
    void onlyOneListNamesTheFamilies() {
        noClasses()
                .that()
                .resideOutsideOfPackage(INTERNAL + "family..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage(INTERNAL + "family.*..")
                .check(PRODUCT);
    }

    @Test
    void noTwoPackagesUseEachOther() {
        slices().matching(INTERNAL + "(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void eachPackageIsSmallAndSaysWhatItIsFor() throws IOException {
        Map<Path, List<Path>> packages;
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            packages = files.filter(Files::isRegularFile).collect(Collectors.groupingBy(Path::getParent));
        }
        assertFalse(packages.isEmpty());
        packages.forEach((folder, files) -> {
            assertTrue(files.contains(folder.resolve("package-info.java")), folder + " has no package-info.java");
            int classes = files.size() - 1;
            assertTrue(classes <= MOST_FILES, folder + " has " + classes + " classes");
        });
    }

    /** Only a handler's {@code getConfig} fills in variables. {@code UnknownSettings} looks at names alone. */
    @Test
    void nobodyReadsAThingsSettingsPastItsHandler() {
        noClasses()
                .that()
                .haveNameNotMatching(".*\\.thing\\.(Configured|UnknownSettings)")
                .should()
                .callMethodWhere(DescribedPredicate.describe(
                        "a thing's getConfiguration",
                        call -> call.getName().equals("getConfiguration")
                                && call.getTargetOwner().getName().matches(".*\\.thing\\.(Thing|Bridge)")))
                .check(PRODUCT);
    }

    @Test
    void simulatorsShareNoCodeWithTheBinding() {
        mayUseOnly(ROOT + "sim..");
    }

    private static boolean isProduct(Location location) {
        String file = location.asURI()
                .toString()
                .replaceFirst(".*?(org/openhab/binding/proaudio/)", "$1")
                .replaceFirst("(\\$.*)?\\.class$", ".java");
        return !Files.exists(Path.of("src/test/java", file));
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
