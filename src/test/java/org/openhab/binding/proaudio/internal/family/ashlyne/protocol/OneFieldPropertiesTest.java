/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.ashlyne.protocol;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.Field;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.Layout;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.UnitLayouts;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.WireOption;
import org.openhab.binding.proaudio.internal.model.Choice;
import org.openhab.binding.proaudio.internal.model.Fader;
import org.openhab.binding.proaudio.internal.model.Numeric;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.Scale;
import org.openhab.binding.proaudio.internal.model.Text;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.sim.ashlyne.AshlyNeModel;

class OneFieldPropertiesTest {
    /** In random order and with random values, so that later writes meet blocks that are no longer as delivered. */
    @Property(seed = "3100", tries = 10, shrinking = net.jqwik.api.ShrinkingMode.OFF)
    void writingOneFieldLeavesTheOthersAsTheyWere(@ForAll long seed) {
        Random random = new Random(seed);
        for (AshlyNeModel model : AshlyNeModel.values()) {
            AshlyNeRig bench = AshlyNeRig.unlocked(model);
            List<Parameter<Field>> all =
                    List.copyOf(bench.driver.setUpFor(bench.device.identity()).parameters());
            List<Parameter<Field>> written =
                    all.stream().filter(OneFieldPropertiesTest::isTried).collect(Collectors.toList());
            Collections.shuffle(written, random);
            written.forEach(parameter -> check(bench, parameter, all, random));
            assertEquals(List.of(), bench.unit.violations());
        }
    }

    /** The first channel has every kind of block; the amplifier's mode is a switch on its back. */
    private static boolean isTried(Parameter<Field> parameter) {
        Layout.Use use = parameter.address().slot().use();
        return use != Layout.Use.STATUS
                && use != Layout.Use.METER
                && parameter.role() != Role.PRESET
                && parameter.address().layout() != UnitLayouts.AMP_MODE
                && !parameter.id().matches("(in|out)put-(?!1#).*|.*-out-(?!1-).*|remote#fader-(?!1-).*");
    }

    private static void check(AshlyNeRig bench, Parameter<Field> parameter, List<Parameter<Field>> all, Random random) {
        Field field = parameter.address();
        Value value = anyValue(parameter, random);
        WireOption before = held(bench, field);

        if (parameter.access().writable()) {
            bench.device.set(parameter.id(), value);
        } else {
            bench.operate(unit -> unit.configure(parameter.id(), value.toString()));
        }

        WireOption after = held(bench, field);
        int offset = field.slot().offset();
        // The source in use follows the chosen one.
        int width = field.layout() == UnitLayouts.SOURCE
                ? before.length() - offset
                : field.slot().coding().width();
        assertArrayEquals(
                before.bytes(0, before.length()),
                after.with(offset, before.bytes(offset, width)).bytes(0, after.length()),
                parameter.id());
        for (Parameter<Field> other : all) {
            Field sibling = other.address();
            if (sibling.option().equals(field.option())
                    && sibling.slot().offset() == offset
                    && sibling.slot() != field.slot()) {
                assertEquals(sibling.decode(before), sibling.decode(after), parameter.id() + " changed " + other.id());
            }
        }
    }

    private static WireOption held(AshlyNeRig bench, Field field) {
        return field.option().plus(Hex.bytes(bench.unit.option(field.option().toString())));
    }

    private static Value anyValue(Parameter<Field> parameter, Random random) {
        Scale scale = parameter.scale();
        if (scale instanceof Choice choice) {
            return Value.of(choice.options()
                    .get(random.nextInt(choice.options().size()))
                    .value());
        }
        if (scale instanceof Fader fader) {
            return Value.of(
                    random.nextInt(5) == 0
                            ? fader.lowest()
                            : fader.steps().at(random.nextInt(fader.steps().count())));
        }
        if (scale instanceof Numeric numeric) {
            double number = numeric.steps().at(random.nextInt(numeric.steps().count()));
            // Any filter may have become a shelf, and the simulated units have eight link groups.
            return Value.of(
                    parameter.id().matches(".*peq.*gain")
                            ? Math.max(-15, number)
                            : parameter.id().endsWith("link-group") ? number % 9 : number);
        }
        if (scale instanceof Text) {
            return Value.of(
                    parameter.id().endsWith("mac")
                            ? "00:14:AA:12:34:5" + random.nextInt(10)
                            : "N" + random.nextInt(1000));
        }
        return Value.of(random.nextBoolean());
    }
}
