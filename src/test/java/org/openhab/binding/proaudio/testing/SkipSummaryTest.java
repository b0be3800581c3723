/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SkipSummaryTest {
    @Test
    void countsByReasonAndNamesThePackages(@TempDir Path folder) throws Exception {
        File report = Files.writeString(folder.resolve("TEST-a.xml"), """
                <testsuite>
                  <testcase name="ran" classname="a.PortIT"/>
                  <testcase name="one" classname="a.PortIT">
                    <skipped type="org.opentest4j.TestAbortedException">org.opentest4j.TestAbortedException: socat is not installed
                      at a.PortIT.one</skipped>
                  </testcase>
                  <testcase name="two" classname="a.PortIT"><skipped message="socat is not installed"/></testcase>
                  <testcase name="three" classname="a.PageIT"><skipped message="flock is not installed"/></testcase>
                </testsuite>
                """).toFile();
        assertEquals(
                List.of(
                        "Skipped 1, because flock is not installed: PageIT",
                        "Skipped 2, because socat is not installed: PortIT",
                        "Install what is missing; on Debian or Ubuntu: apt-get install socat util-linux"),
                SkipSummary.lines(List.of(report), List.of(Tool.SOCAT, Tool.FLOCK)));
    }
}
