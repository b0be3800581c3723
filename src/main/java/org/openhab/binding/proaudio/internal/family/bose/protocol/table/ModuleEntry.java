/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.bose.protocol.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.ModuleName;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.Point;
import org.openhab.binding.proaudio.internal.model.Group;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.text.Message;
import org.openhab.binding.proaudio.internal.model.text.Texts;
import org.openhab.binding.proaudio.internal.settings.SettingException;
import org.openhab.binding.proaudio.internal.settings.Settings;

/** One entry of the setting {@code modules}: {@code [<id>:]<kind>[/<size>][@<device>]=<label>}. */
@NonNullByDefault
public record ModuleEntry(String text, Group group, ModuleKind kind, String size, ModuleName name) {
    public static final String SETTING = "modules";

    private static final Pattern FORM =
            Pattern.compile("(?:([^:=/@]*):)?([^:=/@]*)(?:/([^=@]*))?(?:@([^=]*))?=(.*)", Pattern.DOTALL);

    private static final String BREAKS = Settings.COMMAS + "\\v";

    /** A label may hold a comma, so text is cut only where a known kind and its "=" follow. */
    private static final Pattern NEXT_ENTRY = Pattern.compile(
            "[" + BREAKS + "](?=(?:[^:=/@" + BREAKS + "]*+:)?\\h*+(?:"
                    + kinds().replace(", ", "|").replace("-", "[-_ ]") + ")\\h*+(?:[/@][^=" + BREAKS + "]*+)?=)",
            Pattern.CASE_INSENSITIVE);

    /** The entries of the setting, also where several share one text. */
    public static List<String> entries(Settings settings) {
        return settings.entries(SETTING, NEXT_ENTRY);
    }

    public static ModuleEntry parse(String text) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()) {
            throw invalid(text, Message.of("bose.module-form"));
        }
        ModuleKind kind = ModuleKind.named(Table.idOf(parts.group(2)))
                .orElseThrow(() -> invalid(text, Message.of("bose.module-kind", kinds())));
        String size = Texts.normalize(part(parts, 3)).replace('\u00d7', 'x').replace(" ", "");
        if (!kind.allows(size)) {
            throw invalid(text, kind.allowedSizes());
        }
        String label = part(parts, 5);
        String device = part(parts, 4);
        if (!ModuleName.isSafe(label) || parts.group(4) != null && !ModuleName.isSafe(device)) {
            throw invalid(text, ModuleName.ALLOWED);
        }
        if (kind == ModuleKind.AREA && !ModuleName.isSafe(label + LaterModules.AREA_SELECTOR)) {
            throw invalid(text, Message.of("bose.label", ModuleName.MAX_LENGTH - LaterModules.AREA_SELECTOR.length()));
        }
        String id = Table.idOf(parts.group(1) == null ? label : parts.group(1));
        if (id.isEmpty()) {
            throw new SettingException(Message.of("bose.no-id", text, withId(text)));
        }
        String title = label.replaceFirst("^#\\s*", "") + (device.isEmpty() ? "" : " (" + device + ")");
        return new ModuleEntry(text, new Group(id, title), kind, size, new ModuleName(label, device));
    }

    public List<Parameter<Point>> parameters() {
        List<Parameter<Point>> rows = new ArrayList<>();
        kind.declare(new Table(rows, group, name), size);
        return rows;
    }

    Optional<ModuleVariants> variants() {
        return kind.variants(group, name, size);
    }

    SettingException idTaken() {
        return new SettingException(Message.of("bose.id-taken", text, group.id(), withId(text)));
    }

    /** The entry as the user would write it to name its id. */
    private static String withId(String text) {
        return "my-id:" + text.replaceFirst("^[^:=/@]*:", "");
    }

    private static String part(Matcher parts, int group) {
        return Texts.strip(Objects.requireNonNullElse(parts.group(group), ""));
    }

    private static String kinds() {
        return Stream.of(ModuleKind.values()).map(ModuleKind::id).collect(Collectors.joining(", "));
    }

    private static SettingException invalid(String text, Message allowed) {
        return new SettingException(SETTING, text, allowed);
    }
}
