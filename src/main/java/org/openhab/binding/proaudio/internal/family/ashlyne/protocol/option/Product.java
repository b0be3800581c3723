/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * What option 0x71 says of a unit.
 *
 * @param hardware flags whose meaning depends on the type
 * @param model the size of a rackmount processor
 */
@NonNullByDefault
public record Product(int type, String firmware, int hardware, int model) {
    public static final Product UNKNOWN = new Product(0, "", 0, -1);

    private static final int MATRIX_PROCESSOR = 0x06;
    private static final int PE_STANDARD = 0x08;
    private static final int PE_DSP = 0x09;
    private static final int PE_COBRANET = 0x0B;
    private static final int WALL_REMOTE = 0x0C;
    private static final int RACKMOUNT = 0x0E;
    private static final int NE_AMPLIFIER = 0x10;
    private static final int CARD_CHANNELS = 4;
    private static final List<String> AMPLIFIERS =
            List.of("800", "1200", "1800", "2400", "3000", "3800", "4250", "8250", "4070", "8070");
    private static final List<String> AMPLIFIER_OPTIONS = List.of("", "DSP 1-4", "DSP 5-8", "CobraNet", "AES inputs");
    private static final List<String> RACKMOUNT_OPTIONS = List.of("", "", "", "CobraNet", "AES inputs", "AES outputs");
    private static final List<String> MATRIX_OPTIONS = List.of(
            "inputs 5-8",
            "inputs 9-12",
            "inputs 13-16",
            "inputs 17-20",
            "outputs 5-8",
            "outputs 9-12",
            "outputs 13-16",
            "outputs 17-20");

    public record Size(int inputs, int outputs) {}

    public static Product of(WireOption information) {
        int length = information.length();
        return length < 2
                ? UNKNOWN
                : new Product(
                        information.at(0),
                        (information.at(1) >> 4) + "." + (information.at(1) & 0xF),
                        length > 2 ? information.at(2) : 0,
                        length > 3 ? information.at(3) : -1);
    }

    /** Empty where the document does not know the product. */
    public Optional<Size> size() {
        return Optional.ofNullable(
                switch (type) {
                    case PE_STANDARD, PE_DSP, PE_COBRANET -> new Size(2, 2);
                    case NE_AMPLIFIER -> has(0) ? new Size(8, 8) : new Size(4, 4);
                    // With a fourth byte its flags may be a word, in either order.
                    case MATRIX_PROCESSOR ->
                        model >= 0 ? null : new Size(channels(hardware & 0xF), channels(hardware >> 4));
                    case RACKMOUNT -> model < 0 || model > 2 ? null : new Size(model == 2 ? 8 : 4, model == 0 ? 4 : 8);
                    case WALL_REMOTE -> new Size(0, 0);
                    default -> null;
                });
    }

    /** False only where it is certain, since a unit may answer for hardware that it lacks. */
    public boolean mayHaveDsp(int channelIndex) {
        return switch (type) {
            case PE_STANDARD, PE_COBRANET, WALL_REMOTE -> false;
            case NE_AMPLIFIER -> has(channelIndex < CARD_CHANNELS ? 1 : 2);
            default -> true;
        };
    }

    /** Its flag does not fit the byte that the document gives it. */
    public boolean mayHaveLogicCard() {
        return type == MATRIX_PROCESSOR;
    }

    public boolean mixerHasRouting() {
        return type != PE_DSP;
    }

    /** The option that a gain step moves; empty where the document does not say. */
    public Optional<Integer> steppedOption() {
        return Optional.ofNullable(
                switch (type) {
                    case PE_STANDARD, PE_DSP, PE_COBRANET -> OptionId.ATTENUATION;
                    case NE_AMPLIFIER -> has(1) || has(2) ? OptionId.DSP_PARAMETERS : OptionId.ATTENUATION;
                    case MATRIX_PROCESSOR, RACKMOUNT -> OptionId.DSP_PARAMETERS;
                    default -> null;
                });
    }

    /** @param amplifierModel the first byte of option 0x05; 0 without one */
    public String name(int amplifierModel) {
        String number = amplifierModel >= 1 && amplifierModel <= AMPLIFIERS.size()
                ? AMPLIFIERS.get(amplifierModel - 1)
                : "amplifier";
        return switch (type) {
            case PE_STANDARD, PE_DSP, PE_COBRANET -> "PE " + number;
            case NE_AMPLIFIER -> "NE " + number;
            case MATRIX_PROCESSOR -> "ne24.24M";
            case RACKMOUNT ->
                "NE rackmount"
                        + size().map(size -> " " + size.inputs() + "x" + size.outputs())
                                .orElse("");
            case WALL_REMOTE -> "WR5";
            default -> String.format(Locale.ROOT, "NE type 0x%02X", type);
        };
    }

    public String options() {
        return switch (type) {
            case PE_DSP -> "DSP";
            case PE_COBRANET -> "CobraNet";
            case NE_AMPLIFIER -> installed(AMPLIFIER_OPTIONS);
            case RACKMOUNT -> installed(RACKMOUNT_OPTIONS);
            case MATRIX_PROCESSOR -> installed(MATRIX_OPTIONS);
            default -> "";
        };
    }

    private String installed(List<String> namesByBit) {
        return IntStream.range(0, namesByBit.size())
                .filter(this::has)
                .mapToObj(namesByBit::get)
                .filter(name -> !name.isEmpty())
                .collect(Collectors.joining(", "));
    }

    private boolean has(int bit) {
        return (hardware >> bit & 1) == 1;
    }

    /** Up to the last card, since a slot before it may be empty. */
    private static int channels(int cards) {
        return CARD_CHANNELS * (1 + Integer.SIZE - Integer.numberOfLeadingZeros(cards));
    }
}
