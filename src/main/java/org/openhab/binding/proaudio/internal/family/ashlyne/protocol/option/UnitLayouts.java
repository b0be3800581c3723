/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option;

import static org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.Codings.ATTENUATOR;
import static org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.Codings.FLAG;
import static org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.Codings.LINK_GROUP;
import static org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.Codings.NAME;
import static org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.Codings.RAW;
import static org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.Codings.RAW_WORD;
import static org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.Codings.choice;
import static org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.Codings.ordinal;
import static org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.Codings.whole;
import static org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.Layout.of;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Choice;
import org.openhab.binding.proaudio.internal.model.Measure;
import org.openhab.binding.proaudio.internal.model.Numeric;
import org.openhab.binding.proaudio.internal.model.Text;
import org.openhab.binding.proaudio.internal.model.Value;

/** Appendix A of Ashly's protocol: the options that hold values. */
@NonNullByDefault
public final class UnitLayouts {
    static final int PINS_PER_BLOCK = 4;
    /** Where a fader remote keeps the password that it sends to its targets. */
    public static final int REMOTE_PASSWORD_OFFSET = 11;

    private static final Coding CELSIUS = Coding.readOnly(
            Numeric.of(0, 94, 0.1, Measure.CELSIUS),
            2,
            (option, offset) -> option.number(offset, 2) > 1023
                    ? Value.UNDEFINED
                    : Value.of(Math.round(option.number(offset, 2) * 940 / 1023.0) / 10.0));
    private static final Coding REMOTE_FADER = Codings.attenuation(-62, 0.5);
    /** Anything below -50 dB is off. */
    private static final Coding REAR_LEVEL = Codings.attenuation(-50.5, 0.5);

    private static final Coding AES_RATE = Coding.readOnly(
            Numeric.of(8000, 192_000, 25, Measure.HERTZ), 1, (option, offset) -> aesRate(option.at(offset)));
    private static final List<Integer> AES_RATES = List.of(
            44_100, 0, 48_000, 32_000, 22_050, 11_025, 24_000, 16_000, 88_200, 8000, 96_000, 64_000, 176_400, 0,
            192_000);
    private static final List<String> AES_ERRORS = List.of(
            "parity", "not audio", "rate changed", "invalid", "unlocked", "rate mismatch", "not PCM", "clock failed");
    private static final Coding AES_ERROR_NAMES = Coding.readOnly(
            Text.ANY,
            1,
            (option, offset) -> Value.of(IntStream.range(0, Byte.SIZE)
                    .filter(bit -> (option.at(offset) >> bit & 1) == 1)
                    .mapToObj(AES_ERRORS::get)
                    .collect(Collectors.joining(", "))));
    private static final Coding COBRANET_FIRMWARE = Coding.readOnly(
            Text.ANY,
            3,
            (option, offset) ->
                    Value.of(option.at(offset) + "." + option.at(offset + 1) + "." + option.at(offset + 2)));
    private static final Coding REST_AS_TEXT =
            Coding.readOnly(Text.ANY, 0, (option, offset) -> Value.of(option.text(offset, option.length() - offset)));
    private static final Coding FADER_COUNT =
            Coding.readOnly(Numeric.whole(0, 16), 1, (option, offset) -> Value.of(option.at(offset) & 0x7F));

    public static final Layout MUTE = of(OptionId.MUTE).direct("mute", FLAG);
    public static final Layout CHANNEL_NAME = of(OptionId.CHANNEL_NAME).direct("name", NAME);
    public static final Layout SOURCE = of(OptionId.INPUT_SOURCE)
            .direct(
                    "source",
                    choice(Choice.of(Map.of(
                            0,
                            "None",
                            1,
                            "Analog",
                            2,
                            "AES",
                            3,
                            "CobraNet",
                            16,
                            "AES or Analog",
                            17,
                            "CobraNet or Analog",
                            32,
                            "Auto"))))
            .mayEnd()
            .status("active-source", choice("None", "Analog", "AES", "CobraNet"));

    public static final Layout ATTENUATOR_GAIN = of(OptionId.ATTENUATION)
            .setting("gain", ATTENUATOR)
            .setting("polarity", FLAG)
            .skip(2);
    public static final Layout ATTENUATOR_LINK =
            of(OptionId.ATTENUATION).skip(2).setting("link-group", LINK_GROUP).setting("link-offset", ATTENUATOR);
    public static final Layout PANEL_ATTENUATORS =
            of(OptionId.PANEL_ATTENUATORS).status("front", ATTENUATOR).status("rear", ATTENUATOR);
    public static final Layout INPUT_METER =
            of(OptionId.INPUT_METER).meter("clip", FLAG).meter("level", RAW);
    public static final Layout OUTPUT_METER =
            of(OptionId.OUTPUT_METER).meter("clip", FLAG).meter("level", Codings.attenuation(-40, 1));
    public static final Layout TEMPERATURE = of(OptionId.TEMPERATURE).status("temperature", CELSIUS);
    public static final Layout CURRENT = of(OptionId.CURRENT).meter("current", whole(2, 0, 1023));
    public static final Layout CHANNEL_PROTECT = of(OptionId.CHANNEL_PROTECT).status("fault", FLAG);
    public static final Layout AMP_PROTECT = of(OptionId.AMP_PROTECT)
            .status("protect-fault", FLAG)
            .status("thermal-fault", FLAG)
            .status("fuse-fault", FLAG)
            .status("rail-fault", FLAG)
            .status("supply-fault", FLAG);
    /** Only a multichannel amplifier can take a write, and parallel mono is not valid on those. */
    public static final Layout AMP_MODE = of(OptionId.AMP_MODE)
            .skip(1)
            .setup("bridged-1-2", Codings.bit(0))
            .sameByte()
            .status("parallel-mono", Codings.bit(1))
            .repeat(
                    3,
                    (layout, pair) -> layout.sameByte()
                            .setup("bridged-" + (2 * pair + 1) + "-" + (2 * pair + 2), Codings.bit(pair + 1)));

    public static final Layout GAIN_SWITCH = of(OptionId.GAIN_SWITCH).status("gain-switch", RAW);
    public static final Layout STANDBY =
            of(OptionId.STANDBY).direct("standby", FLAG).mayEnd().setting("panel-lock", FLAG);
    public static final Layout POWER_STATUS = of(OptionId.POWER_STATUS).status("standby", FLAG);

    public static final Layout DVCA_LEVEL =
            of(OptionId.DVCA_LEVEL).setting("mute", FLAG).setting("gain", Codings.FADER);
    public static final Layout DVCA_LINK = of(OptionId.DVCA_LINK).direct("link-group", LINK_GROUP);
    public static final Layout DVCA_NAME = of(OptionId.DVCA_NAME).direct("name", NAME);

    public static final Layout DEVICE_NAME = of(OptionId.DEVICE_NAME).direct("name", NAME);
    public static final Layout PRESET_NAME =
            of(OptionId.PRESET_NAME).direct("name", NAME).mayEnd().skip(1);
    public static final Layout INPUT_FORMAT = of(OptionId.INPUT_FORMAT)
            .direct(
                    "input-format",
                    choice(
                            "Analog 48",
                            "Analog 96",
                            "AES 44.1",
                            "AES 48",
                            "AES 88.2",
                            "AES 96",
                            "AES or Analog 48",
                            "AES or Analog 96"));
    public static final Layout CLOCK = of(OptionId.CLOCK)
            .setting("dst", FLAG)
            .status("time", UnitClock.TIME)
            .skip(1);
    public static final Layout WORD_CLOCK =
            of(OptionId.WORD_CLOCK).status("lock", RAW).status("rate", RAW);
    public static final Layout AES_STATUS =
            of(OptionId.AES_STATUS).status("rate", AES_RATE).status("errors", AES_ERROR_NAMES);
    /** The document gives it a length of 9 and eight values; with 9 bytes nobody knows which to leave out. */
    public static final Layout REAR_LEVELS = of(OptionId.REAR_LEVELS)
            .repeat(8, (layout, number) -> layout.status("rear-level-" + number, REAR_LEVEL))
            .exact();

    public static final Layout REMOTE_FADERS = of(OptionId.REMOTE_FADERS)
            .status("present", FLAG)
            .repeat(8, (layout, number) -> layout.status("fader-" + number, REMOTE_FADER))
            .mayEnd()
            .repeat(8, (layout, number) -> layout.status("fader-" + (8 + number), REMOTE_FADER))
            .status("master-fader", REMOTE_FADER)
            .status("master-button", FLAG)
            .bits(8, Layout.Use.STATUS, number -> "button-" + number)
            .bits(8, Layout.Use.STATUS, number -> "button-" + (8 + number));
    public static final Layout REMOTE_SETUP = of(OptionId.REMOTE_SETUP)
            .skip(1)
            .setup("brightness", choice("Quarter", "Half", "Three Quarters", "Full"))
            .status("faders", FADER_COUNT)
            .sameByte()
            .status("locked", Codings.bit(7))
            .setup("username", Codings.text(Text.ascii(Credentials.LENGTH)))
            .setup("password", Codings.secret(Credentials.LENGTH));
    public static final Layout REMOTE_FADER_SETUP = of(OptionId.REMOTE_FADER_SETUP)
            .setup("mode", choice("Disabled", "Mixer", "Level", "Source Select"))
            .setup("target-mac", Codings.MAC)
            .setup("channel-type", choice("Output", "Input"))
            .setup("channel", ordinal(Inventory.MOST_CHANNELS))
            .setup("sub-channel-a", RAW)
            .setup("follows-master", FLAG)
            .setup("range-low", Codings.word(-50, 12, Measure.DECIBEL))
            .setup("range-high", Codings.word(-50, 12, Measure.DECIBEL))
            .setup("meter-low", Codings.word(-30, 20, Measure.DBU))
            .setup("meter-high", Codings.word(-30, 20, Measure.DBU))
            .setup("sub-channel-b", RAW);

    public static final Layout COBRANET_INFO = of(OptionId.COBRANET_INFO)
            .status("firmware", COBRANET_FIRMWARE)
            .status("mac", Codings.MAC)
            .mayEnd()
            .status("description", REST_AS_TEXT)
            .skip(246);
    public static final Layout COBRANET_STATUS = of(OptionId.COBRANET_STATUS)
            .status("conductor", FLAG)
            .status("interface", RAW)
            .status("interface-1-status", RAW)
            .status("interface-2-status", RAW)
            .status("mode", Codings.hexadecimal(2))
            .status("error-status", Codings.hexadecimal(4))
            .status("error-code", Codings.hexadecimal(4));
    public static final Layout RECEIVER = of(OptionId.COBRANET_RECEIVER).setup("bundle", RAW_WORD);
    public static final Layout RECEIVER_STATUS =
            of(OptionId.COBRANET_RECEIVER_STATUS).status("status", RAW).status("format", RAW);
    public static final Layout TRANSMITTER = of(OptionId.COBRANET_TRANSMITTER)
            .setup("bundle", RAW_WORD)
            .setup("format", choice(Choice.of(4, "16 Bit", "20 Bit", "24 Bit")));
    /** The document numbers receivers both from 0 and from 1, so the unit's own number is shown. */
    public static final Layout COBRANET_MAP =
            of(OptionId.COBRANET_RECEIVER_MAP).setup("number", whole(1, 0, 8)).setup("sub-channel", ordinal(8));

    private UnitLayouts() {}

    /** @param block counted from 0 */
    public static Layout logicSetup(int block) {
        return of(OptionId.LOGIC_BLOCK)
                .setup("block-" + (block + 1) + "-direction", choice("Output", "Input"))
                .repeat(
                        PINS_PER_BLOCK,
                        (layout, number) -> layout.setup(pin(block, number) + "-function", whole(1, 0, 1))
                                .setup(pin(block, number) + "-parameter", RAW));
    }

    /** @param firstPin the wire's number for the first pin; while that is unknown, the pins are only read */
    public static Layout logicState(int block, Optional<Integer> firstPin) {
        return of(OptionId.LOGIC_STATE)
                .repeat(
                        PINS_PER_BLOCK,
                        (layout, number) -> firstPin.ifPresentOrElse(
                                first -> layout.direct(
                                        pin(block, number),
                                        FLAG,
                                        (field, on) -> WriteOnlyOptions.logicPin(
                                                first + PINS_PER_BLOCK * block + number - 1, on.asBoolean())),
                                () -> layout.status(pin(block, number), FLAG)));
    }

    private static String pin(int block, int number) {
        return "pin-" + (PINS_PER_BLOCK * block + number);
    }

    private static Value aesRate(int code) {
        return code < AES_RATES.size() && AES_RATES.get(code) > 0 ? Value.of(AES_RATES.get(code)) : Value.UNDEFINED;
    }
}
