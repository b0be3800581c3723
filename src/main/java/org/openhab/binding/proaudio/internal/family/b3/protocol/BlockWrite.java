/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.b3.protocol;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.Exchange;
import org.openhab.binding.proaudio.internal.family.b3.protocol.wire.Address;
import org.openhab.binding.proaudio.internal.family.b3.protocol.wire.Frames;
import org.openhab.binding.proaudio.internal.family.b3.protocol.wire.Frames.Form;
import org.openhab.binding.proaudio.internal.family.b3.protocol.wire.Modules;
import org.openhab.binding.proaudio.internal.family.b3.protocol.wire.Section;
import org.openhab.binding.proaudio.internal.model.Catalog;
import org.openhab.binding.proaudio.internal.model.Numeric;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.ValueException;
import org.openhab.binding.proaudio.internal.model.text.Texts;

/** A V2 write to a range of channels, held to the same ranges and gain limits as a write to one. */
@NonNullByDefault
public record BlockWrite(String section, int firstChannel, int lastChannel, int parameter, String values) {
    private static final Numeric WORD = Numeric.whole(Short.MIN_VALUE, Short.MAX_VALUE);

    byte[] frame(Catalog<Field> catalog, Exchange exchange, Form form) {
        Frames.within("first channel", firstChannel, 1, Section.MAX_CHANNELS);
        Frames.within("last channel", lastChannel, firstChannel, Section.MAX_CHANNELS);
        Address.Slot first = new Address.Slot(
                Section.named(section), Frames.within("parameter", parameter, 1, 0xff), firstChannel - 1);
        int count = lastChannel - firstChannel + 1;
        // A bare comma separates nothing, since -20,5 must not become -20 dB and 5 dB.
        String[] texts = Texts.strip(values).split("\\s*;\\s*|,?\\s+");
        if (texts.length != 1 && texts.length != count) {
            throw new ValueException(
                    "Expected one value, or one for each of the " + count + " channels, not " + texts.length);
        }
        List<Integer> words = IntStream.range(0, count)
                .mapToObj(offset ->
                        word(catalog, exchange, first.at(first.channel() + offset), texts[offset % texts.length]))
                .toList();
        return Frames.writeBlock(first, words, form);
    }

    private static int word(Catalog<Field> catalog, Exchange exchange, Address.Slot slot, String text) {
        Optional<Parameter<Field>> known = find(catalog, slot);
        if (known.isPresent()) {
            return known.get()
                    .address()
                    .encode(exchange.permit(known.get(), known.get().scale().parse(text)));
        }
        if (slot.equals(new Address.Slot(Section.INPUT, Modules.INPUT_STEP, slot.channel()))
                || slot.equals(new Address.Slot(Section.OUTPUT, Modules.OUTPUT_STEP, slot.channel()))) {
            throw new ValueException(
                    "A gain step could pass maxGain (Maximum Gain); write the gain, parameter 1, instead");
        }
        if (find(catalog, new Address.Slot(slot.section(), 1, slot.channel())).isEmpty()
                && slot.section() != Section.TRACKING) {
            throw new ValueException("The unit has no channel " + (slot.channel() + 1) + " in that section");
        }
        return WORD.accept(WORD.parse(text)).asInt();
    }

    private static Optional<Parameter<Field>> find(Catalog<Field> catalog, Address.Slot slot) {
        return catalog.parameters().stream()
                .filter(parameter -> parameter.address().address().slot().equals(Optional.of(slot)))
                .findFirst();
    }
}
