/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.laws;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.proaudio.faults.Subject;
import org.openhab.binding.proaudio.testing.Log;

/** The four laws of safety under random use. Its properties are in docs/fault-tests.md. */
class LawsTest {

    /** For each subject and law. */
    private static final int TRACES = Integer.getInteger("laws.traces", 1);

    /** A controller that sent nothing would keep two of the laws. */
    private static final int LEAST_WRITES_PER_SEED = 10;

    @RegisterExtension
    final Log log = new Log();

    static Stream<Named<List<Scenario>>> scenarios() {
        String replay = System.getProperty("laws.replay");
        if (replay != null) {
            return Stream.of(replay.split(",")).map(text -> Named.of(text, List.of(Scenario.parse(text))));
        }
        return selected(Scenario.Kind.values(), "laws.kinds")
                .flatMap(kind -> selected(Subject.values(), "laws.subjects")
                        .map(subject -> Named.of(
                                kind + " " + subject,
                                seeds(kind, subject)
                                        .mapToObj(seed -> new Scenario(kind, subject, seed))
                                        .toList())));
    }

    /** Rare sequences that the default seeds miss: steps and mutes around fades, late levels and reboots. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "device:PROTEA_TCP:113",
                "device:POWERSOFT:107",
                "device:PROTEA_SERIAL:102",
                "device:ESP_TCP:156",
                "device:ESP_TCP:114",
                "device:B3_UDP:100020",
                "device:B3_UDP:100074",
                "device:B3_TCP:100098",
                "zones:MEZZO:100022",
                "zones:MEZZO:100026",
                "zones:B3_SERIAL:100028",
                "zones:ESP_TCP:100101",
                "device:ASHLY_NE:400030",
                "zones:CSP:300042",
                "zones:POWERMATCH_RELABELLED:400187",
                "zones:ESP_TCP:300061",
                "zones:PROTEA_SERIAL:300045",
                "device:ESP_TCP:500029",
                "device:ESP_TCP:500079",
                "device:CSP:500081",
                "device:B3_TCP:500056",
                "device:POWERMATCH:500087",
                "device:PROTEA_TCP:500131",
                "device:ESP_SERIAL:520201",
                "device:ASHLY_NE:520130",
                "device:ASHLY_NE:530278",
                "device:EX:520015",
                "device:ESP_TCP:540071",
                "device:B3_SERIAL:550152",
                "zones:ESP_TCP:500000",
                "zones:ESP_TCP:500105",
                "zones:CSP:500041",
                "zones:CSP:500161",
                "zones:PROTEA_TCP:510010",
                "zones:POWERMATCH_RELABELLED:510022",
                "zones:POWERMATCH_RELABELLED:520086",
                "zones:POWERSHARE:520162",
                "zones:ESP_TCP:530083",
                "zones:POWERMATCH_RELABELLED:540186",
                "zones:POWERSHARE:540161",
                "zones:ESP_SERIAL:550195",
                "zones:ESP_SERIAL:560157",
                "zones:ESP_SERIAL:560307",
                "zones:POWERSOFT:560095",
                "zones:POWERMATCH_RELABELLED:570008",
                "zones:ASHLY_NE:560027",
                "zones:B3_UDP:560045",
                "device:B3_TCP:560094",
                "device:CSP:540350",
                "device:ESP_TCP:560390",
                "device:POWERMATCH:600023",
                "device:ESP_SERIAL:600208",
                "device:ESP_SERIAL:600750",
                "zones:B3_TCP:600817",
                "zones:POWERSOFT:600707",
                "zones:POWERMATCH_RELABELLED:600302",
                "venue:POWERMATCH:182",
                "venue:PROTEA_TCP:181",
                "zones:POWERMATCH_RELABELLED:610126",
                "zones:B3_TCP:610299",
                "zones:B3_TCP:610396",
                "venue:POWERSHARE:125",
                "venue:PROTEA_SERIAL:570032",
                "zones:POWERMATCH:712141",
                "venue:POWERMATCH_RELABELLED:706250",
                "zones:ESP_SERIAL:713607",
                "venue:ASHLY_NE:38",
                "venue:POWERSHARE:36",
                "venue:POWERMATCH:142",
                "venue:CSP:170",
                "venue:B3_SERIAL:34",
                "venue:PROTEA_TCP:760110",
                "venue:PROTEA_SERIAL:759757",
                "venue:PROTEA_SERIAL:758406",
                "venue:ESP_TCP:757517",
                "venue:POWERMATCH_RELABELLED:756607",
                "device:ESP_SERIAL:725286",
                "zones:CSP:725877",
                "zones:POWERMATCH_RELABELLED:726300",
                "zones:B3_SERIAL:727207",
                "device:B3_TCP:727966",
                "zones:ESP_SERIAL:728772",
                "zones:CSP:728874",
                "zones:CSP:729317",
                "device:POWERSHARE:729458",
                "zones:B3_UDP:740402",
                "zones:B3_SERIAL:740473",
                "device:POWERMATCH:741089",
                "zones:ESP_TCP:741176",
                "device:CSP:741274",
                "zones:ESP_SERIAL:741411",
                "device:CSP:742456",
                "zones:B3_TCP:750667",
                "zones:ESP_TCP:750680",
                "device:ESP_SERIAL:721003",
                "zones:CSP:721037",
                "device:EX:721136",
                "zones:POWERMATCH_RELABELLED:721308",
                "zones:PROTEA_SERIAL:721405",
                "zones:B3_SERIAL:713231",
                "zones:CSP:720158",
                "device:B3_SERIAL:720427",
                "device:CSP:712147",
                "device:B3_TCP:712162",
                "device:B3_SERIAL:712628",
                "device:POWERMATCH:712483",
                "device:POWERSHARE:711567",
                "zones:PROTEA_TCP:720885",
                "zones:POWERMATCH_RELABELLED:712301",
                "zones:B3_SERIAL:712615",
                "zones:PROTEA_TCP:712203",
                "zones:B3_UDP:711940",
                "zones:CSP:711805",
                "zones:ESP_SERIAL:711898",
                "venue:POWERSHARE:730025",
                "zones:PROTEA_TCP:721821",
                "device:ESP_TCP:722211",
                "zones:ASHLY_NE:722667",
                "zones:CSP:722947",
                "venue:PROTEA_SERIAL:731564",
                "zones:B3_SERIAL:723466",
                "zones:B3_SERIAL:723801",
                "zones:POWERMATCH:724311",
                "zones:CSP:763247",
                "zones:B3_TCP:763346",
                "zones:B3_SERIAL:763124",
                "zones:POWERMATCH:763140",
                "venue:POWERMATCH_RELABELLED:762061",
                "zones:PROTEA_SERIAL:762085",
                "zones:CSP:761842",
                "zones:ESP_TCP:761130",
                "zones:CSP:761025",
                "zones:EX:753879",
                "venue:B3_UDP:764265",
                "venue:B3_TCP:764267",
                "zones:CSP:765157",
                "zones:CSP:765216",
                "zones:B3_SERIAL:765830",
                "zones:B3_TCP:765886",
                "venue:B3_TCP:766079",
                "venue:B3_TCP:766319",
                "device:ASHLY_NE:766218",
                "device:ASHLY_NE:767267",
                "venue:PROTEA_TCP:767271",
                "zones:PROTEA_TCP:768367",
                "zones:CSP:768534",
                "zones:POWERSHARE:770247",
                "zones:POWERMATCH_RELABELLED:771260",
                "venue:B3_UDP:770936",
                "zones:POWERMATCH:772145",
                "zones:POWERSOFT:772470",
                "zones:B3_TCP:772848",
                "device:POWERMATCH:773325",
                "venue:POWERMATCH:776503",
                "zones:B3_UDP:724879"
            })
    void theyHoldInRareSequences(String scenario) {
        assertEquals(Optional.empty(), Scenario.parse(scenario).play().brokenLaw());
    }

    @ParameterizedTest
    @MethodSource("scenarios")
    void theLawsHold(List<Scenario> scenarios) {
        Map<Law, List<Scenario>> failures = new EnumMap<>(Law.class);
        Map<Excuse, Integer> excuses = new EnumMap<>(Excuse.class);
        long writes = 0;
        for (Scenario scenario : scenarios) {
            Trace trace = scenario.play();
            trace.brokenLaw()
                    .ifPresent(law -> failures.computeIfAbsent(law, key -> new ArrayList<>())
                            .add(scenario));
            trace.excuses().forEach(excuse -> excuses.merge(excuse, 1, Integer::sum));
            writes += trace.writes();
            String logged = log.takeText();
            assertFalse(logged.contains("nexpected"), () -> scenario + " logs an internal error:\n" + logged);
        }

        String summary = summary(scenarios, failures);
        System.out.println(summary + "; " + writes + " writes; seeds with an excuse: " + excuses);
        assertTrue(failures.isEmpty(), () -> summary + traces(failures));
        // A seed that is played alone may be offline most of the time.
        assertTrue(
                scenarios.size() == 1 || writes >= (long) LEAST_WRITES_PER_SEED * scenarios.size(),
                "only " + writes + " changes reached the devices");
    }

    /** By default the subjects share out the eight kinds of zone episode, and the four of venue episode. */
    private static LongStream seeds(Scenario.Kind kind, Subject subject) {
        boolean isVenue = kind == Scenario.Kind.VENUE;
        long first = Long.getLong("laws.firstSeed", isVenue ? subject.ordinal() : subject.ordinal() % 2 * 4);
        return LongStream.range(first, first + Long.getLong("laws.seeds", isVenue ? 1 : 4));
    }

    private static <T extends Enum<T>> Stream<T> selected(T[] all, String property) {
        return Stream.of(all).filter(each -> each.name().matches("(?i)" + System.getProperty(property, ".*")));
    }

    private static String summary(List<Scenario> scenarios, Map<Law, List<Scenario>> failures) {
        StringBuilder text = new StringBuilder("%s and on: %d of %d seeds fail"
                .formatted(
                        scenarios.get(0),
                        failures.values().stream().mapToInt(List::size).sum(),
                        scenarios.size()));
        failures.forEach((law, failed) -> text.append("; %s %d %s"
                .formatted(
                        law,
                        failed.size(),
                        failed.stream().limit(8).map(Scenario::seed).toList())));
        return text.toString();
    }

    private String traces(Map<Law, List<Scenario>> failures) {
        StringBuilder text = new StringBuilder("\n");
        failures.forEach((law, failed) -> failed.stream()
                .limit(TRACES)
                .forEach(scenario -> text.append("\n-Dlaws.replay=" + scenario + "\n" + scenario.shrink())));
        log.takeText();
        return text.toString();
    }
}
