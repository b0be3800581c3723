/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.source;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Numeric;
import org.openhab.binding.proaudio.internal.model.Option;
import org.openhab.binding.proaudio.internal.model.Toggle;
import org.openhab.binding.proaudio.internal.model.text.Message;
import org.openhab.binding.proaudio.internal.model.text.Numbers;
import org.openhab.binding.proaudio.internal.model.text.Texts;
import org.openhab.binding.proaudio.internal.zone.member.MemberResolver;
import org.openhab.binding.proaudio.internal.zone.stored.ZoneSettings;

/** What a zone's sources are called, and whether its settings name them rightly. */
@NonNullByDefault
public record SourceNames(Sources sources, ZoneSettings settings) {
    public List<Option> options() {
        return sources.options();
    }

    /** The name that another zone would know the same source by. */
    public String nameOf(String value) {
        return options().stream()
                .filter(option -> option.value().equals(value))
                .map(Option::label)
                .findFirst()
                .orElseGet(() -> value);
    }

    /** Whether a source has that name. Numbers count only where none has a name. */
    public boolean offers(String name) {
        String typed = Texts.normalize(name);
        return options().isEmpty()
                ? sources.selector().isPresent() && Numbers.parse(typed).isPresent()
                : options().stream()
                        .anyMatch(option -> Texts.normalize(option.label()).equals(typed)
                                || option.value().equals(typed));
    }

    public Optional<Message> mistake() {
        Optional<String> announced = settings.announceSource();
        if (announced.isPresent() && !settings.hasSource()) {
            return Optional.of(Message.of("zone.announce-needs-source"));
        }
        return sources.mistake()
                .or(() -> announced
                        .filter(name -> sources.isReachable()
                                && !options().isEmpty()
                                && !offers(name)
                                && !isNumberInRange(name))
                        .map(name -> Message.of(
                                "zone.no-source",
                                name,
                                MemberResolver.list(options().stream().map(Option::label)))));
    }

    private boolean isNumberInRange(String name) {
        return sources.selector().map(selector -> selector.view().scale()).orElse(Toggle.SWITCH)
                        instanceof Numeric range
                && Numbers.parse(name).filter(range.steps()::covers).isPresent();
    }
}
