/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.source;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.device.OptionNames;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.model.Option;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Scale;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.View;
import org.openhab.binding.proaudio.internal.model.text.Message;
import org.openhab.binding.proaudio.internal.zone.member.MemberResolver;
import org.openhab.binding.proaudio.internal.zone.member.Members;
import org.openhab.binding.proaudio.internal.zone.member.ZoneDevice;

/** The choices of the channel that the setting {@code source} names. None without that setting. */
@NonNullByDefault
final class SelectorSources implements Sources {
    private final Members members;

    SelectorSources(Members members) {
        this.members = members;
    }

    @Override
    public Optional<Selector> selector() {
        return members.settings
                .source()
                .flatMap(entry -> members.sourceOwner()
                        .flatMap(owner -> owner.control()
                                .flatMap(device -> device.find(entry.place())
                                        .filter(view -> Selector.canBe(device, view))
                                        .map(view -> new Selector(owner.uid(), device, view)))));
    }

    @Override
    public Optional<Parameter<?>> parameter() {
        return selector().map(selector -> selector.view().parameter());
    }

    @Override
    public List<Option> options() {
        return selector().map(Selector::options).orElseGet(List::of);
    }

    @Override
    public Value value() {
        return selector()
                .map(selector -> selector.device().value(selector.view()))
                .orElseGet(() -> Value.UNDEFINED);
    }

    @Override
    public Optional<String> snapshot() {
        return Optional.of(value()).filter(Value::isDefined).map(Value::toString);
    }

    @Override
    public String resolve(String text) {
        View view = required().view();
        Scale scale = view.scale();
        return scale.accept(scale.parse(OptionNames.resolve(view.parameter(), options(), text)))
                .toString();
    }

    @Override
    public CompletableFuture<?> select(String text) {
        Selector selector = required();
        return selector.device().set(selector.view().id(), text);
    }

    /** A preset may raise strips that no zone holds down any more, so it is not recalled. */
    @Override
    public CompletableFuture<?> restoreBeside(Collection<Sources> others, String snapshot) {
        return required().isPreset() || others.stream().anyMatch(this::overlaps)
                ? CompletableFuture.completedFuture(0)
                : restore(snapshot);
    }

    @Override
    public String snapshotFrom(Map<Sources, String> snapshots) {
        return snapshots.values().iterator().next();
    }

    @Override
    public boolean overlaps(Sources other) {
        return selector().isPresent() && selector().equals(other.selector());
    }

    @Override
    public CompletableFuture<?> read() {
        Selector selector = required();
        return selector.device().get(selector.view().id());
    }

    @Override
    public boolean isReachable() {
        return members.sourceOwner().filter(ZoneDevice::isOnline).isPresent();
    }

    @Override
    public Optional<Message> mistake() {
        return members.sourceOwner()
                .filter(owner -> owner.isOnline() && selector().isEmpty())
                .flatMap(ZoneDevice::control)
                .map(device -> Message.of(
                        "zone.no-selector",
                        members.settings.source().orElseThrow().text(),
                        MemberResolver.list(Selector.all(device).map(View::id))));
    }

    @Override
    public void watch(BiConsumer<ZoneDevice, String> ids) {
        members.sourceOwner()
                .ifPresent(owner -> members.settings.source().ifPresent(entry -> ids.accept(owner, entry.place())));
    }

    private Selector required() {
        return selector()
                .orElseThrow(() -> members.settings.source().isEmpty()
                        ? ControlException.refused("The zone has no setting source or sources")
                        : ControlException.disconnected());
    }
}
