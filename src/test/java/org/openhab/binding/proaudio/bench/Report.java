/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.bench;

import java.lang.management.ManagementFactory;
import java.lang.management.OperatingSystemMXBean;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Prints figures as they are measured, and in the end the targets that were missed. */
final class Report {
    private final OperatingSystemMXBean system = ManagementFactory.getOperatingSystemMXBean();
    private final List<String> missed = new ArrayList<>();
    private final List<String> skipped = new ArrayList<>();
    private int met;

    void machine() {
        note(
                "%s %s, %d cores, Java %s",
                system.getName(), system.getArch(), system.getAvailableProcessors(), Runtime.version());
    }

    void heading(String part) {
        System.out.printf(Locale.ROOT, "%n%s (load average %.2f)%n", part, system.getSystemLoadAverage());
    }

    void note(String format, Object... values) {
        line("", String.format(Locale.ROOT, format, values));
    }

    void target(boolean isMet, String format, Object... values) {
        String text = String.format(Locale.ROOT, format, values);
        line(isMet ? "met" : "MISSED", text);
        if (isMet) {
            met++;
        } else {
            missed.add(text);
        }
    }

    void ratio(String measure, Samples product, Samples baseline, double limit) {
        double ratio = product.median() / baseline.median();
        target(ratio <= limit, "%s: %.2f times (at most %.1f)", measure, ratio, limit);
        note("  measured %s", product);
        note("  baseline %s", baseline);
    }

    void skip(String why) {
        line("skipped", why);
        skipped.add(why);
    }

    void summary() {
        System.out.printf("%nTargets met: %d, missed: %d. Parts skipped: %d.%n", met, missed.size(), skipped.size());
        missed.forEach(text -> line("MISSED", text));
        skipped.forEach(why -> line("skipped", why));
    }

    private static void line(String verdict, String text) {
        System.out.printf("%-8s%s%n", verdict, text);
    }
}
