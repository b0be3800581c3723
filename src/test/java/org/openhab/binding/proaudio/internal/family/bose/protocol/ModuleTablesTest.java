/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.bose.protocol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.proaudio.internal.family.bose.protocol.BoseRig.sent;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.proaudio.internal.family.bose.protocol.table.ModuleKind;
import org.openhab.binding.proaudio.internal.model.Choice;
import org.openhab.binding.proaudio.internal.model.Fader;
import org.openhab.binding.proaudio.internal.model.Numeric;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.Scale;
import org.openhab.binding.proaudio.internal.model.Text;
import org.openhab.binding.proaudio.internal.model.Toggle;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.ValueGrid;
import org.openhab.binding.proaudio.sim.controlspace.Block;
import org.openhab.binding.proaudio.sim.controlspace.EspBlocks;
import org.openhab.binding.proaudio.sim.controlspace.EspSimulator;
import org.openhab.binding.proaudio.sim.controlspace.LaterBlocks;
import org.openhab.binding.proaudio.sim.controlspace.PowerMatchSimulator;
import org.openhab.binding.proaudio.sim.controlspace.PowerShareSimulator;
import org.openhab.binding.proaudio.testing.RiggedDevice;

/** The tables against the examples of the protocol document, and against the simulator's own reading of it. */
class ModuleTablesTest {
    private static final Map<String, Supplier<Block>> BLOCKS = Map.ofEntries(
            block("agc", EspBlocks::agc),
            block("amm/6", () -> EspBlocks.micMixer(6)),
            block("agc/2", () -> LaterBlocks.enhancedAgc(2)),
            block("amm/3", () -> LaterBlocks.gainSharingMixer(3)),
            block("amm/10", () -> LaterBlocks.gatedMixer(10)),
            block("gpo", () -> LaterBlocks.generalOutputs(8)),
            block("logic-input", () -> LaterBlocks.logicPins(16)),
            block("logic-output/4", () -> LaterBlocks.logicPins(4)),
            block("matrix/2x3", () -> LaterBlocks.matrixWithMutes(2, 3)),
            block("peq/16", () -> EspBlocks.parametricEq(16)),
            block("room-combiner", LaterBlocks::roomCombiner),
            block("usb", LaterBlocks::usb),
            block("array-eq", EspBlocks::arrayEq),
            block("compressor", EspBlocks::compressor),
            block("crossover/2", () -> EspBlocks.crossover(2)),
            block("crossover/3", () -> EspBlocks.crossover(3)),
            block("crossover/4", () -> EspBlocks.crossover(4)),
            block("delay/4", () -> EspBlocks.delay(4)),
            block("ducker", EspBlocks::ducker),
            block("esplink", EspBlocks::output),
            block("gain", EspBlocks::gain),
            block("gate", EspBlocks::gate),
            block("geq", EspBlocks::graphicEq),
            block("input", EspBlocks::input),
            block("legacy-input", EspBlocks::legacyInput),
            block("limiter", EspBlocks::peakRmsLimiter),
            block("matrix/4x4", () -> EspBlocks.matrix(4, 4)),
            block("matrix/8x2", () -> EspBlocks.matrix(8, 2)),
            block("mixer/8x8", () -> EspBlocks.standardMixer(8, 8)),
            block("mixer/1x32", () -> EspBlocks.standardMixer(1, 32)),
            block("noise", EspBlocks::noise),
            block("output", EspBlocks::output),
            block("peq/5", () -> EspBlocks.parametricEq(5)),
            block("router/8x4", () -> EspBlocks.router(8, 4)),
            block("selector", () -> EspBlocks.selector(16)),
            block("sine", EspBlocks::sine),
            block("speaker-peq", EspBlocks::speakerEq),
            block("surround", EspBlocks::surround),
            block("sweep", EspBlocks::sweep),
            block("tone", EspBlocks::toneControl));

    private final BoseRig bench = new BoseRig();
    private final EspSimulator unit = new EspSimulator();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            input       | in-1#gain                   | -21              | SA"In 1">3=-21
            input       | in-1#mute                   | ON               | SA"In 1">4=O
            input       | in-2#phantom                | OFF              | SA"In 2">5=F
            legacy-input| in-2#preamp-gain            | 48               | SA"In 2">2=48
            output      | out-main#gain               | -3.5             | SA"Out Main">1=-3.5
            output      | output-l#mute               | OFF              | SA"Output L">2=F
            esplink     | esplink-ch-1#gain           | -3.5             | SA"ESPLink-Ch 1">1=-3.5
            surround    | surround-1#source           | coaxial          | SA"Surround 1">1=C
            surround    | surround-1#center-gain      | -5               | SA"Surround 1">8=-5
            agc         | agc-1#detector              | mix              | SA"AGC 1">1=M
            agc         | agc-1#threshold             | -20              | SA"AGC 1">2=-20
            array-eq    | array-eq-1#modules          | 6                | SA"Array EQ 1">1>7=6
            array-eq    | main-l#angle                | 80               | SA"Main L">1>8=80
            amm/6       | amm-1#mute                  | ON               | SA"AMM 1">0>3=O
            amm/6       | amm-1#in-6-threshold        | -40              | SA"AMM 1">6>4=-40
            amm/6       | amm-1#in-4-detection        | last-on          | SA"AMM 1">4>3=2
            amm/6       | amm-1#in-3-priority         | ON               | SA"AMM 1">3>1=O
            compressor  | complim-1#detector          | mix              | SA"CompLim 1">1=M
            compressor  | complim-1#threshold         | -20              | SA"CompLim 1">2=-20
            crossover/2 | x-over#low-frequency        | 80               | SA"X-Over">1>2=80
            crossover/2 | x-over#low-type             | butterworth-24   | SA"X-Over">1>1=But24
            crossover/4 | x-over-2#high-mute          | OFF              | SA"X-Over 2">4>5=F
            crossover/4 | x-over-2#high-mid-lpf-type  | linkwitz-riley-48| SA"X-Over 2">3>3=Lin48
            delay/4     | delay-1#tap-4-delay         | 54               | SA"Delay 1">4>1=2592
            delay/4     | out-delay#tap-2-bypass      | OFF              | SA"Out Delay">2>2=F
            ducker      | ducker-1#threshold          | -5               | SA"Ducker 1">2=-5
            ducker      | ducker-1#range              | -60              | SA"Ducker 1">3=-60
            gain        | gain-1#gain                 | -30              | SA"Gain 1">1=-30
            gain        | gain-1#volume               | 0                | SA"Gain 1">1=-60.5
            gain        | main-volume#mute            | OFF              | SA"Main Volume">2=F
            gate        | gate-1#decay                | 2000             | SA"Gate 1">6=2000
            geq         | geq-1#geq-18-gain           | -3.5             | SA"GEQ 1">18=-3.5
            geq         | geq-1#geq-24-gain           | 5                | SA"GEQ 1">24=5
            matrix/4x4  | matrix-1#in-1-out-2-mute    | OFF              | SA"Matrix 1">1>2=O
            matrix/4x4  | mix#in-2-out-4-gain         | -20              | SA"Mix">2>8=-20
            matrix/8x2  | mix#in-3-out-1-gain         | -20              | SA"Mix">2>5=-20
            peq/5       | peq-1#peq-1-frequency       | 2000             | SA"PEQ 1">1>1=2000
            peq/5       | room-eq#peq-2-type          | low-cut          | SA"Room EQ">2>5=LC
            peq/5       | house-l#peq-5-gain          | -2               | SA"House L">5>3=-2
            limiter     | pkrmslim-1#detector         | right            | SA"PkRMSLim 1">1=R
            limiter     | limiter-1#rms-threshold     | -20              | SA"Limiter 1">7=-20
            router/8x4  | router-1#out-1-source       | 5                | SA"Router 1">1=5
            router/8x4  | router-2#out-3-source       | 0                | SA"Router 2">3=0
            sine        | sine-1#frequency            | 500              | SA"Sine 1">1>1=500
            noise       | noise-1#type                | white            | SA"Noise 1">1=2
            noise       | noise-1#white-mute          | ON               | SA"Noise 1">2>2=O
            sweep       | sweep-1#speed               | fast             | SA"Sweep 1">4>2=F
            selector    | selector-1#source           | 5                | SA"Selector 1">1=5
            speaker-peq | speq-1#hpf-type             | bessel-36        | SA"SPEQ 1">0>5=Bes36
            speaker-peq | speq-1#hpf-bypass           | ON               | SA"SPEQ 1">0>10=O
            speaker-peq | array-l#peq-2-frequency     | 200              | SA"Array L">2>1=200
            mixer/8x8   | stdmixer-1#in-1-gain        | -3               | SA"StdMixer 1">1>1=-3
            mixer/8x8   | my-mixer#out-8-mute         | ON               | SA"My Mixer">2>16=O
            mixer/8x8   | mix#in-2-routing            | C0000000         | SA"Mix">3>2=C0000000
            mixer/1x32  | mix#in-1-routing            | 84924F3A         | SA"Mix">3>1=84924F3A
            mixer/8x8   | theatre#in-4-out-5-mute     | OFF              | SA"Theatre">4>(4,5)=O
            peq/16      | eq#peq-16-gain              | -2               | SA"EQ">16>3=-2
            speaker-peq | sub#peq-1-frequency         | 80               | SA"Sub">1>1=80
            array-eq    | main#frequency              | 1200             | SA"Main">1>1=1200
            amm/3       | mics#in-2-gain              | -3               | SA"Mics">2>1=-3
            amm/3       | mics#in-3-priority-rank     | 1                | SA"Mics">3>3=1
            amm/10      | mics#in-10-gain             | -3               | SA"Mics">10>2=-3
            amm/10      | mics#nom                    | ON               | SA"Mics">0>3=O
            amm/10      | mics#in-1-mute-group        | none             | SA"Mics">1>4=None
            amm/10      | mics#designated-mic         | last-mic-hold    | SA"Mics">0>5=LMH
            amm/10      | mics#ats-slope              | 12               | SA"Mics">0>15=12.0
            agc/2       | agc#in-2-boost-range        | 6                | SA"AGC">2>8=6
            agc/2       | agc#in-1-bypass             | ON               | SA"AGC">1>10=O
            gpo         | gp-out#pin-3                | ON               | SA"GP Out">3=O
            logic-input | logic-in#pin-16             | ON               | SA"Logic In">16>1=O
            matrix/2x3  | mix#in-2-mute               | ON               | SA"Mix">3>2=O
            matrix/2x3  | mix#out-3-mute              | ON               | SA"Mix">4>3=O
            usb         | usb-in#channel-2-gain       | -6               | SA"USB In">2>1=-6
            room-combiner | room#source               | 0                | SA"Room">1>1=0
            room-combiner | room#music-mute           | ON               | SA"Room">1>3=O
            room-combiner | room#gain                 | -6               | SA"Room">1>6=-6
            tone        | toneeq-l#low-gain           | -4               | SA"ToneEQ L">1=-4
            tone        | hall-eq#high-bypass         | ON               | SA"Hall EQ">6=O
            """)
    void writesAnEspModuleAsDocumented(String kind, String id, String value, String line) {
        RiggedDevice esp = espWith(kind, line.split("\"")[1]);
        esp.set(id, value);
        assertEquals(List.of(line), sent(esp, "SA"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            input-1#sensitivity             | 4              | SA"In A">1=4
            input-2#source                  | digital        | SA"Desk L">3=O
            input-4#mute                    | OFF            | SA"In D">2=F
            generator#type                  | pink-noise     | SA"SigGen 1">5>4=1
            generator#gain                  | -10            | SA"SigGen 1">5>1=-10
            input-1#peq-1-frequency         | 2000           | SA"PEQ-5band A">1>1=2000
            input-4#peq-4-type              | high-shelf     | SA"PEQ-5band D">4>5=HS
            input-1#array-angle             | 80             | SA"PEQ-5band A">6>4=4.080
            input-1#array-modules           | 6              | SA"PEQ-5band A">6>4=6.100
            input-3#array-eq-gain           | -6             | SA"PEQ-5band C">6>3=-6
            matrix#in-4-out-2-mute          | OFF            | SA"Matrix 1">1>26=O
            matrix#generator-out-1-mute     | OFF            | SA"Matrix 1">1>65=O
            output-1#lpf-type               | butterworth-24 | SA"Band Pass 1">1>3=But24
            output-5#hpf-frequency          | 80             | SA"Band Pass 5">1>2=80
            output-7#lpf-bypass             | OFF            | SA"Band Pass 7">1>9=F
            output-1#peq-6-type             | low-shelf      | SA"SpeakerPEQ 1">6>5=LS
            output-6#eq-gain                | 2              | SA"SpeakerPEQ 6">0>3=2
            output-3#limiter-peak-threshold | 50             | SA"Limiter 3">0>1=50
            output-1#limiter-rms-threshold  | 25             | SA"Limiter 1">0>2=25
            output-1#delay                  | 54             | SA"Delay 1">1>1=2592
            output-6#delay-bypass           | OFF            | SA"Delay 6">1>2=F
            output-1#gain                   | -3.5           | SA"Out Main">1=-3.5
            output-2#polarity               | ON             | SA"Out 2">3=O
            """)
    void writesAnAmplifierModuleAsDocumented(String id, String value, String line) {
        PowerMatchSimulator amplifier = new PowerMatchSimulator(bench.rig.clock());
        amplifier.relabel("In B", "Desk L");
        amplifier.relabel("Out 1", "Out Main");
        amplifier.setModuleValue("PEQ-5band A", "6>4", "4.100");
        RiggedDevice device =
                bench.amplifier(amplifier, "inputLabels", List.of("", "Desk L"), "outputLabels", List.of("Out Main"));
        device.set(id, value);
        assertEquals(List.of(line), sent(device, "SA"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            input      | wireless-1#gain          | GA"Wireless 1">3   | =0.0;      | 0
            input      | wireless-1#mute          | GA"Wireless 1">4   | =F;        | OFF
            gain       | gain-4#gain              | GA"Gain 4">1       | =3         | 3
            gain       | gain-1#gain              | GA"Gain 1">1       | =-999      | -60.5
            gain       | gain-1#gain              | GA"Gain 1">1       | =-60.5     | -60.5
            gain       | zone-gain#gain           | GA"Zone Gain">1    | ' =-42.0'  | -42
            gate       | gate-1#range             | GA"Gate 1">3       | =-70       | -70
            delay      | delay-2#tap-1-delay      | GA"Delay 2">1>1    | >=9600     | 200
            array-eq   | array-eq#bypass          | GA"Array EQ">1>5   | =0         | ON
            router/8x4 | select#out-4-source      | GA"Select">4       | =2         | 2
            router/8x4 | select#out-4-source      | GA"Select">4       | =0         | 0
            surround   | surround-1#format        | GA"Surround 1">2   | =DD51      | dolby-5.1
            mixer/8x8  | mix#in-4-routing         | GA"Mix">3>4        | =03000000  | 03000000
            mixer/8x8  | mix#in-4-routing         | GA"Mix">3>4        | =0300000   | UNDEF
            mixer/8x8  | theatre#in-6-out-8-mute  | GA"Theatre">4>(6,8)| =F         | ON
            matrix/4x4 | matrix-1#in-1-out-4-gain | GA"Matrix 1">2>4   | =F         | UNDEF
            """)
    void readsAModuleAsDocumented(String kind, String id, String query, String answer, String value) {
        RiggedDevice esp = bench.esp(
                BoseRig.scripted(Map.of("GS", "S 0\r", query, query + answer + "\r")),
                "modules",
                kind + "=" + query.split("\"")[1]);
        assertEquals(value, esp.get(id).toString());
    }

    static Stream<String> kinds() {
        return BLOCKS.keySet().stream().sorted();
    }

    /** The two that are more than a block are in {@link LaterProcessorsTest}. */
    @Test
    void everyKindHasASimulatedModule() {
        assertEquals(
                Stream.of(ModuleKind.values()).map(ModuleKind::id).collect(Collectors.toSet()),
                Stream.concat(kinds().map(kind -> kind.split("/")[0]), Stream.of("area", "preset-list"))
                        .collect(Collectors.toSet()));
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void anEspModuleHasEveryIndexWithItsWholeRange(String kind) {
        RiggedDevice esp = espWith(kind, "M");
        esp.line().sent().clear();
        writeExtremes(esp);
        assertEquals(
                BLOCKS.get(kind).get().indices(),
                sent(esp, "GA\"M\">").stream().map(line -> line.substring(6)).collect(Collectors.toSet()));
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 8})
    void anAmplifierTakesTheWholeRangeOfEveryParameter(int channels) {
        PowerMatchSimulator amplifier = new PowerMatchSimulator(bench.rig.clock(), channels);
        amplifier.setOutputMode(3, "BL");
        RiggedDevice device = bench.amplifier(amplifier, "requestGap", 0);
        writeExtremes(device);
        assertEquals("142", amplifier.moduleValue("Limiter 3", "0>1"));
        assertEquals("71", amplifier.moduleValue("Limiter 2", "0>1"));
        assertEquals(List.of("SUB"), amplifier.unknownCommands());
    }

    @Test
    void aPowerShareTakesTheWholeRangeOfEveryParameter() {
        PowerShareSimulator powerShare = new PowerShareSimulator(bench.rig.clock());
        writeExtremes(bench.powerShare(powerShare, "requestGap", 0, "groups", "1"));
        assertEquals("2400", powerShare.moduleValue("Delay 4", "1>1"));
        assertEquals(List.of(), powerShare.unknownCommands());
    }

    private RiggedDevice espWith(String kind, String label) {
        unit.addModule(label, BLOCKS.get(kind).get());
        return bench.esp(unit, "modules", kind + "=" + label);
    }

    private static void writeExtremes(RiggedDevice device) {
        for (Parameter<?> parameter : device.device().catalog().parameters()) {
            if (!parameter.access().writable()) {
                assertTrue(device.get(parameter.id()).isDefined(), parameter.id());
            } else if (parameter.role() != Role.PRESET) {
                for (Value value : extremes(parameter.scale())) {
                    device.set(parameter.id(), value);
                    assertEquals(value, device.get(parameter.id()), parameter.id());
                }
            }
        }
    }

    private static List<Value> extremes(Scale scale) {
        if (scale instanceof Choice choice) {
            return choice.options().stream()
                    .map(option -> Value.of(option.value()))
                    .toList();
        }
        if (scale instanceof Toggle) {
            return List.of(Value.ON, Value.OFF);
        }
        if (scale instanceof Text) {
            return List.of(Value.of("81000000"));
        }
        ValueGrid steps = scale instanceof Fader fader ? fader.steps() : ((Numeric) scale).steps();
        return List.of(Value.of(steps.min()), Value.of(steps.at(1)), Value.of(steps.max()));
    }

    private static Map.Entry<String, Supplier<Block>> block(String kind, Supplier<Block> block) {
        return Map.entry(kind, block);
    }
}
