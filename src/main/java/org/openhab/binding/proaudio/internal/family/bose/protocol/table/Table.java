/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.bose.protocol.table;

import java.util.List;
import java.util.Locale;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.model.Group;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Role;

/** Adds the parameters of one module to a list, under one channel group and an optional prefix. */
@NonNullByDefault
final class Table {
    private final List<Parameter<Point>> rows;
    private final Group group;
    private final ModuleName module;
    private final String titlePrefix;
    private final String indexPrefix;
    private final @Nullable ModuleName alias;

    Table(List<Parameter<Point>> rows, Group group, ModuleName module) {
        this(rows, group, module, "", "", null);
    }

    private Table(
            List<Parameter<Point>> rows,
            Group group,
            ModuleName module,
            String titlePrefix,
            String indexPrefix,
            @Nullable ModuleName alias) {
        this.rows = rows;
        this.group = group;
        this.module = module;
        this.titlePrefix = titlePrefix;
        this.indexPrefix = indexPrefix;
        this.alias = alias;
    }

    /** What follows gets this word before its title and id: "Band 2" makes {@code band-2-gain} of "Gain". */
    Table titled(String prefix) {
        return new Table(rows, group, module, titlePrefix + prefix + " ", indexPrefix, alias);
    }

    /** What follows is addressed by a second index, under this first one. */
    Table under(int firstIndex) {
        return new Table(rows, group, module, titlePrefix, firstIndex + ">", alias);
    }

    Table alsoLabelled(String label) {
        return new Table(rows, group, module, titlePrefix, indexPrefix, new ModuleName(label));
    }

    Table everyday(int index, Role role, Format format) {
        rows.add(Parameter.everyday(group, role, point(index, format, false), format.scale()));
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
        return label.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-").replaceAll("^-|-$", "");
    }

    /** The id is the title without any remark in parentheses. */
    private Parameter<Point> extra(String title, Point point) {
        String full = titlePrefix + title;
        return Parameter.extra(
                group,
                idOf(full.replaceFirst("\\(.*", "")),
                full,
                point,
                point.format().scale());
    }

    private Point point(Object index, Format format, boolean shared) {
        String indices = indexPrefix + index;
        ModuleName other = alias;
        return new Point(
                Address.of(module, indices), format, shared, other == null ? null : Address.of(other, indices));
    }
}
