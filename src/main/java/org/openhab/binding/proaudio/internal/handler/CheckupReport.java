/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.handler;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.checkup.Checkup;
import org.openhab.binding.proaudio.internal.checkup.Findings;
import org.openhab.binding.proaudio.internal.checkup.ReportHeader;
import org.openhab.binding.proaudio.internal.checkup.ReportText;
import org.openhab.binding.proaudio.internal.thing.Configured;
import org.openhab.core.OpenHAB;
import org.openhab.core.config.core.ConfigDescription;
import org.openhab.core.config.core.ConfigDescriptionParameter;
import org.openhab.core.thing.Bridge;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingStatusDetail;
import org.openhab.core.thing.ThingStatusInfo;
import org.openhab.core.thing.binding.ThingHandlerCallback;
import org.osgi.framework.FrameworkUtil;

/**
 * The report of a thing's check-up, which puts what openHAB knows of the thing beside the findings.
 *
 * @param text complete within {@link Checkup#LONGEST}
 * @param progress how far the check-up has come
 */
@NonNullByDefault
public record CheckupReport(CompletableFuture<String> text, Supplier<String> progress) {
    private static final Pattern SECRET = Pattern.compile("(?i)password|token|secret");

    static CheckupReport of(ReportHeader about, Checkup<?> checkup) {
        return new CheckupReport(
                checkup.result().thenApply(findings -> ReportText.of(about, findings)), checkup::progress);
    }

    static CheckupReport withoutLine(ReportHeader about) {
        Findings none = Findings.none("Nothing was asked, since a setting or the bridge is unusable; see the status");
        return new CheckupReport(CompletableFuture.completedFuture(ReportText.of(about, none)), () -> "Done");
    }

    static ReportHeader reportHeader(
            Thing thing, @Nullable Bridge bridge, @Nullable ThingHandlerCallback callback, String bindingVersion) {
        Map<String, String> versions = new LinkedHashMap<>();
        versions.put("Binding", bindingVersion);
        // openHAB takes its version from its bundle, which it lacks outside an OSGi framework.
        versions.put("openHAB", FrameworkUtil.getBundle(OpenHAB.class) == null ? "unknown" : OpenHAB.getVersion());
        versions.put(
                "Java",
                Runtime.version() + " on " + System.getProperty("os.name") + " " + System.getProperty("os.arch"));
        return new ReportHeader(
                versions,
                thing.getThingTypeUID().getId(),
                bridge == null ? "none" : bridge.getThingTypeUID().getId(),
                status(thing.getStatusInfo()),
                settings(thing, callback),
                bridge == null ? Map.of() : settings(bridge, callback));
    }

    private static String status(ThingStatusInfo info) {
        String detail = info.getStatusDetail() == ThingStatusDetail.NONE ? "" : " (" + info.getStatusDetail() + ")";
        return (info.getStatus() + detail + " " + Objects.toString(info.getDescription(), "")).strip();
    }

    /** Masks passwords, and also undeclared settings, since one may be a password under a misspelt name. */
    private static Map<String, Object> settings(Thing thing, @Nullable ThingHandlerCallback callback) {
        ConfigDescription description =
                callback == null ? null : callback.getConfigDescription(thing.getThingTypeUID());
        List<String> declared = description == null
                ? List.of()
                : description.getParameters().stream()
                        .map(ConfigDescriptionParameter::getName)
                        .toList();
        Map<String, Object> shown = Configured.settingsOf(thing).given();
        shown.replaceAll((name, value) -> {
            boolean secret = SECRET.matcher(name).find() || !declared.contains(name);
            return secret && !"".equals(value) ? ReportHeader.MASK : value;
        });
        return shown;
    }
}
