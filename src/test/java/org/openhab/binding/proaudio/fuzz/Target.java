/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.fuzz;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.openhab.binding.proaudio.faults.Subject;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.AshlyNeProbe;
import org.openhab.binding.proaudio.internal.family.b3.protocol.B3Probe;
import org.openhab.binding.proaudio.internal.family.bose.protocol.ControlSpaceProbe;
import org.openhab.binding.proaudio.internal.family.mezzo.protocol.MezzoProbe;
import org.openhab.binding.proaudio.internal.family.powersoft.protocol.PowersoftProbe;
import org.openhab.binding.proaudio.internal.family.protea.protocol.ProteaProbe;
import org.openhab.binding.proaudio.internal.model.Medium;

/** What is fuzzed. {@link FuzzTargetsTest} runs each on seeded input, and {@link Fuzzer} hands one to Jazzer. */
interface Target {
    static Map<String, Target> all() {
        Map<String, Target> all = new LinkedHashMap<>();
        all.put("powersoft-parser", new ParserTarget(Subject.POWERSOFT, PowersoftProbe::new, 0));
        all.put("mezzo-parser", new ParserTarget(Subject.MEZZO, MezzoProbe::new, 0));
        all.put("ashly-ne-parser", new ParserTarget(Subject.ASHLY_NE, AshlyNeProbe::new, 0));
        all.put("protea-parser", new ParserTarget(Subject.PROTEA_SERIAL, ProteaProbe::new, 87));
        all.put("bose-parser", new ParserTarget(Subject.POWERMATCH, ControlSpaceProbe::new, 65_536));
        all.put("b3-parser", new ParserTarget(Subject.B3_SERIAL, () -> new B3Probe(Medium.SERIAL), 260));
        all.put("powersoft-driver", new DriverTarget(Subject.POWERSOFT));
        all.put("mezzo-driver", new DriverTarget(Subject.MEZZO));
        all.put("ashly-ne-driver", new DriverTarget(Subject.ASHLY_NE));
        all.put("protea-driver", new DriverTarget(Subject.PROTEA_SERIAL));
        all.put("esp-driver", new DriverTarget(Subject.ESP_TCP));
        all.put("powermatch-driver", new DriverTarget(Subject.POWERMATCH));
        all.put("ex-driver", new DriverTarget(Subject.EX));
        all.put("powershare-driver", new DriverTarget(Subject.POWERSHARE));
        all.put("b3-driver", new DriverTarget(Subject.B3_UDP));
        all.put("snapshot", new SnapshotTarget());
        return all;
    }

    /** Throws if the input shows a fault. */
    void run(byte[] input);

    /** Inputs to start from. */
    List<byte[]> samples();
}
