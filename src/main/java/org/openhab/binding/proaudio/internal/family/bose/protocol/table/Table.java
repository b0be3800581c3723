/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.bose.protocol.table;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.Address;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.Format;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.ModuleName;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.Point;
import org.openhab.binding.proaudio.internal.model.Group;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Role;

/** Adds the parameters of one module to a list, under one channel group and an optional prefix. */
@NonNullByDefault
final class Table {
    private static final Pattern WORD_GAP = Pattern.compile("[^a-z0-9]+");

    private final List<Parameter<Point>> rows;
    private final Group group;
    private ModuleName module;
    private String titlePrefix = "";
    private String indexPrefix = "";
    private boolean secondHand;
    private Function<String, Optional<Address>> alias = indices -> Optional.empty();

    Table(List<Parameter<Point>> rows, Group group, ModuleName module) {
        this.rows = rows;
        this.group = group;
        this.module = module;
    }

    /** What follows gets this word before its title and id: "Band 2" makes {@code band-2-gain} of "Gain". */
    Table titled(String prefix) {
        return copy(next -> next.titlePrefix += prefix + " ");
    }

    /** What follows is addressed by a second index, under this first one. */
    Table under(int firstIndex) {
        return copy(next -> next.indexPrefix = firstIndex + ">");
    }

    /** What follows is in the module whose label goes on so. */
    Table suffixed(String suffix) {
        return copy(next -> next.module = new ModuleName(module.label() + suffix, module.device()));
    }

    Table secondHand() {
        return copy(next -> next.secondHand = true);
    }

    Table alsoLabelled(String label) {
        return copy(next -> next.alias = indices -> Optional.of(Address.of(new ModuleName(label), indices)));
    }

    Table alsoAt(String label, String otherIndices) {
        return copy(next -> next.alias = indices -> Optional.of(Address.of(new ModuleName(label), otherIndices)));
    }

    Table everyday(int index, Role role, Format format) {
        rows.add(Parameter.everyday(group, role, point(index, format, false), format.scale()));
        return this;
    }

    Table everyday(int index, String title, Format format) {
        rows.add(extra(title, point(index, format, false)).everyday(true));
        return this;
    }

    /** A choice of presets, which is read at one index and recalled at another. */
    Table recall(int readIndex, int writeIndex, Format format) {
        Address address =
                Address.of(module, indexPrefix + readIndex).setAt(Address.of(module, indexPrefix + writeIndex));
        rows.add(Parameter.everyday(group, Role.PRESET, Point.secondHand(address, format), format.scale()));
        return this;
    }

    Table add(int index, String title, Format format) {
        rows.add(extra(title, point(index, format, false)));
        return this;
    }

    Table add(Object index, String title, Format format, Role role) {
        rows.add(extra(title, point(index, format, false)).as(role));
        return this;
    }

    Table toggle(int index, String title) {
        return add(index, title, Format.SWITCH);
    }

    Table readOnly(int index, String title, Format format) {
        rows.add(extra(title, point(index, format, false)).readOnly());
        return this;
    }

    /** One of several parameters that share an index. */
    Table part(int index, String title, Format format) {
        rows.add(extra(title, point(index, format, true)));
        return this;
    }

    /** In lower case, with each run of other characters than letters and digits as one hyphen and none at the ends. */
    static String idOf(String label) {
        return WORD_GAP.matcher(label.toLowerCase(Locale.ROOT))
                .replaceAll(" ")
                .strip()
                .replace(' ', '-');
    }

    private Table copy(Consumer<Table> change) {
        Table next = new Table(rows, group, module);
        next.titlePrefix = titlePrefix;
        next.indexPrefix = indexPrefix;
        next.secondHand = secondHand;
        next.alias = alias;
        change.accept(next);
        return next;
    }

    /** The id is the title without any remark in parentheses. */
    private Parameter<Point> extra(String title, Point point) {
        String full = titlePrefix + title;
        return Parameter.extra(
                group,
                idOf(full.split("\\(", 2)[0]),
                full,
                point,
                point.format().scale());
    }

    private Point point(Object index, Format format, boolean shared) {
        String indices = indexPrefix + index;
        return new Point(
                Address.of(module, indices),
                format,
                shared,
                secondHand,
                alias.apply(indices).orElse(null));
    }
}
