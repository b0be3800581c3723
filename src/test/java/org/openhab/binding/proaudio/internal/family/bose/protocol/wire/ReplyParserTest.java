/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.bose.protocol.wire;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReplyParserTest {
    private static final Reply ACK = new Reply.Ack();

    static Stream<Arguments> replies() {
        return Stream.of(
                row("captured input level", "GA\"Wireless 1\">3=0.0;", value("GA\"Wireless 1\">3", "0.0")),
                row("semicolon and CR end one frame", "GA\"Wireless 1\">4=F;\r", value("GA\"Wireless 1\">4", "F")),
                row(
                        "a semicolon inside a label",
                        "GA\"A;B\">1=-4;GA\"Foyer\">1=-6\r",
                        value("GA\"A;B\">1", "-4"),
                        value("GA\"Foyer\">1", "-6")),
                row("a push without CR", "GA\"GainCH1\">2=O;", value("GA\"GainCH1\">2", "O")),
                row("blanks as a CSP puts them", "GA \"Zone Gain\">1 =-42.0\r", value("GA\"Zone Gain\">1", "-42.0")),
                row("a whole number of dB", "GA\"Gain 4\">1=3\r", value("GA\"Gain 4\">1", "3")),
                row("the template's extra >", "GA \"Delay 2\">1>1>=9600\r", value("GA\"Delay 2\">1>1", "9600")),
                row("a # module", "GA\"#Hall\">2=O\r", value("GA\"#Hall\">2", "O")),
                row("off in version 4.3", "GA\"Gain 1\">1=-999\r", value("GA\"Gain 1\">1", "-999")),
                row("off in version 5", "GA\"Gain 1\">1=-60.5\r", value("GA\"Gain 1\">1", "-60.5")),
                row("zero for the letter O", "GA\"Array EQ\">1>5=0\r", value("GA\"Array EQ\">1>5", "0")),
                row("a router's source", "GA\"Select\">4=2\r", value("GA\"Select\">4", "2")),
                row("a routing mask", "GA\"Mix\">3>4=03000000\r", value("GA\"Mix\">3>4", "03000000")),
                row("a cross-point", "GA\"Theatre\">4>(6,8)=F\r", value("GA\"Theatre\">4>(6,8)", "F")),
                row("a bare ACK", "\u0006", ACK),
                row("ACK with CR", "\u0006\r", ACK),
                row("NAK for a label", "\u001501\r", new Reply.Nak(1)),
                row("NAK with a blank", "\u0015 02\r", new Reply.Nak(2)),
                row("NAK without an ending", "\u001503", new Reply.Nak(3)),
                row("NAK with both endings", "\u001599;\r", new Reply.Nak(99)),
                row("ACK, then a value", "\u0006GA\"Gain 1\">2=O;\r", ACK, value("GA\"Gain 1\">2", "O")),
                row("parameter set 5", "S 5\r", value("GS", "5")),
                row("no parameter set yet", "S 0\r", value("GS", "0")),
                row("parameter set 16", "S 10\r", value("GS", "10")),
                row("a group at 0 dB", "GG 2,78\r", value("GG 2", "78")),
                row("a group at +9 dB", "GG 1,8a\r", value("GG 1", "8a")),
                row("a group that is off", "GG 1,ff\r", value("GG 1", "ff")),
                row("group 10", "GG a,0\r", value("GG a", "0")),
                row("a pushed group level", "GG 1,5b\r", value("GG 1", "5b")),
                row("a muted group", "GN 4,M\r", value("GN 4", "M")),
                row("a slot's level", "GV 2,1,78\r", value("GV 2,1", "78")),
                row("a slot's mute", "GM 3,2,U\r", value("GM 3,2", "U")),
                row("four meters", "GL 1 [78,1,40,64]\r", value("GL 1", "78,1,40,64")),
                row("eight meters", "GL 2 [0,0,0,0,0,0,64,64]\r", value("GL 2", "0,0,0,0,0,0,64,64")),
                row("the address", "IP 192.168.0.160\r", value("IP", "192.168.0.160")),
                row("DHCP", "NP T,D\r", value("NP T", "D")),
                row("the end of a boot", "Ready\r", new Reply.Ready()),
                row("not in standby", "GY N\r", value("GY", "N")),
                row("eight outputs", "GC IN,IN,BL,BL,Q7,Q7,Q7,Q7\r", value("GC", "IN,IN,BL,BL,Q7,Q7,Q7,Q7")),
                row("four outputs, with blanks", "GC IN, IN, BL, BL\r", value("GC", "IN,IN,BL,BL")),
                row("a fault", "GF F\r", value("GF", "F")),
                row("no fault", "GF C\r", value("GF", "C")),
                row("a channel's worst alarm", "GR 4,F,S\r", value("GR 4", "F,S")),
                row("an alarm event", "GR 5,F,I,S\r", new Reply.AlarmEvent(5, 'F', 'I', true)),
                row("no alarm, with the template's comma", "GR 1,N,N,\r", value("GR 1", "N,N")),
                row("an alarm of the unit without its condition", "GR 0,S,A\r", value("GR 0", "S,A")),
                row(
                        "the alarm log",
                        "GH [t1, d1, first\rt2, d2, second]\r",
                        new Reply.History(List.of("t1, d1, first", "t2, d2, second"))),
                row("an empty alarm log", "GH []\r", new Reply.History(List.of())),
                row("a log with brackets and semicolons", "GH [a [1]; b]\r", new Reply.History(List.of("a [1]; b"))),
                row("subscriptions are supported", "SUB yes\r", new Reply.Subscription("SUB", "", true)),
                row(
                        "a subscription is no value",
                        "SUB \"GA \"Gain 1\">2\",yes\r",
                        new Reply.Subscription("SUB", "GA \"Gain 1\">2", true)),
                row("unsubscribed", "UNS \"GG 1\",yes\r", new Reply.Subscription("UNS", "GG 1", true)),
                row("quoted text", "GA\"PSTN In 1\">0>1=\"INCOMING\";", value("GA\"PSTN In 1\">0>1", "\"INCOMING\"")),
                row("a label outside ASCII", "GA\"Café\">1=-6\r", value("GA\"Café\">1", "-6")),
                row("an EX's joined rooms are not ours", "GRC 1,[2,4,5][1,3]\r"),
                row("an MSA12X's word ACK is not the byte", "ACK STANDBY NOW\r"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("replies")
    void readsAReplyHoweverItIsSplit(String meaning, String text, List<Reply> expected) {
        byte[] bytes = text.getBytes(UTF_8);
        for (int cut = 0; cut <= bytes.length; cut++) {
            ReplyParser parser = new ReplyParser();
            List<Reply> replies = new ArrayList<>(parser.parse(Arrays.copyOfRange(bytes, 0, cut)));
            replies.addAll(parser.parse(Arrays.copyOfRange(bytes, cut, bytes.length)));
            assertEquals(expected, replies, "cut at " + cut);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "PROJECTOR ON\r",
                "say \"hello\r",
                "LIGHTS 5\r\n",
                "Not Ready\r",
                "SHIP 10.0.0.1\r",
                "\u0015x\r",
                "no ending "
            })
    void skipsInstallerText(String text) {
        assertEquals(List.of(value("GG 2", "78")), parse(text + "GG 2,78\r"));
    }

    @Test
    void findsAReplyStraightAfterTextWithoutAnEnding() {
        assertEquals(List.of(value("GA\"Bar\">1", "2")), parse("POWERONGA\"Bar\">1=2;\r"));
    }

    @Test
    void dropsAnOverlongLineWhole() {
        assertEquals(List.of(value("GY", "N")), parse("x".repeat(ReplyParser.MAX_LINE) + " GG 2,78\rGY N\r"));
    }

    @Test
    void givesUpOnALogThatNeverEnds() {
        assertEquals(List.of(value("GY", "N")), parse("GH [" + "x".repeat(ReplyParser.MAX_HISTORY + 9) + "\rGY N\r"));
    }

    private static List<Reply> parse(String text) {
        return new ReplyParser().parse(text.getBytes(UTF_8));
    }

    private static Arguments row(String meaning, String text, Reply... replies) {
        return arguments(meaning, text, List.of(replies));
    }

    private static Reply value(String key, String text) {
        return new Reply.Value(key, text);
    }
}
