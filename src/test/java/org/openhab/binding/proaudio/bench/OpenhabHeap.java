/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.openhab.binding.proaudio.testing.RealOpenhab;

/** What an amplifier adds to the heap of a real openHAB, whose process {@code -Dopenhab.pid} names. */
final class OpenhabHeap {
    private static final String BRIDGE = "proaudio:udp:bench";
    private static final Pattern TOTAL = Pattern.compile("Total\\s+\\d+\\s+(\\d+)");

    /** The histogram also lists what the collector puts into the gaps between live objects. */
    private static final Pattern FILLER = Pattern.compile("(\\d+)\\s+\\S*jdk\\.internal\\.vm\\.Filler");

    private OpenhabHeap() {}

    static void run(Report report) throws Exception {
        RealOpenhab openhab = new RealOpenhab();
        String pid = System.getProperty("openhab.pid", "");
        if (openhab.rest().url().isEmpty() || !pid.matches("[1-9]\\d*")) {
            report.skip("-Dopenhab.url and -Dopenhab.pid name no running openHAB whose heap could be weighed");
            return;
        }
        for (String thingType : Scaling.THING_TYPES) {
            try (SimulatorProcess simulatorProcess = new SimulatorProcess(thingType, Scaling.MANY)) {
                openhab.add(BRIDGE, null, Map.of("localAddress", "127.0.0.1"));
                add(openhab, thingType, simulatorProcess.ports().subList(0, Scaling.FEW));
                double before = liveHeapKib(pid);
                add(openhab, thingType, simulatorProcess.ports().subList(Scaling.FEW, Scaling.MANY));
                double each = (liveHeapKib(pid) - before) / (Scaling.MANY - Scaling.FEW);
                report.note("%s in openHAB, without items, heap per amplifier: %.1f KiB", thingType, each);
            } finally {
                openhab.afterEach(null);
            }
        }
    }

    private static void add(RealOpenhab openhab, String thingType, List<Integer> ports) throws InterruptedException {
        for (int port : ports) {
            openhab.add("proaudio:" + thingType + ":bench:at" + port, BRIDGE, Map.of("host", "127.0.0.1", "port", port))
                    .awaitOnline();
        }
        Thread.sleep(Scaling.SETTLING.toMillis());
    }

    private static double liveHeapKib(String pid) throws IOException {
        String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
        Process process = new ProcessBuilder(jcmd, pid, "GC.class_histogram")
                .redirectErrorStream(true)
                .start();
        String histogram = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        Matcher total = TOTAL.matcher(histogram);
        if (!total.find()) {
            throw new IOException("jcmd did not weigh the heap of process " + pid + ": " + histogram);
        }
        long filler = FILLER.matcher(histogram)
                .results()
                .mapToLong(line -> Long.parseLong(line.group(1)))
                .sum();
        return (Long.parseLong(total.group(1)) - filler) / 1024.0;
    }
}
