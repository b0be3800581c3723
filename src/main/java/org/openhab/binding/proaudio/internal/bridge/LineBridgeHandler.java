/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.bridge;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.line.Line;
import org.openhab.binding.proaudio.internal.model.text.Message;
import org.openhab.binding.proaudio.internal.settings.SettingException;
import org.openhab.binding.proaudio.internal.settings.Settings;
import org.openhab.binding.proaudio.internal.thing.Configured;
import org.openhab.binding.proaudio.internal.thing.Equipment;
import org.openhab.binding.proaudio.internal.thing.InboxLabels;
import org.openhab.binding.proaudio.internal.thing.StatusTexts;
import org.openhab.binding.proaudio.internal.thing.StoredNumbers;
import org.openhab.binding.proaudio.internal.thing.ThingStatuses;
import org.openhab.binding.proaudio.internal.thing.ThingUpdateQueue;
import org.openhab.binding.proaudio.internal.thing.UnknownSettings;
import org.openhab.binding.proaudio.internal.transport.IoLoop;
import org.openhab.core.config.core.Configuration;
import org.openhab.core.thing.Bridge;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingStatus;
import org.openhab.core.thing.ThingStatusDetail;
import org.openhab.core.thing.binding.BaseBridgeHandler;
import org.openhab.core.thing.binding.ThingHandlerCallback;
import org.openhab.core.thing.binding.builder.BridgeBuilder;
import org.openhab.core.thing.binding.builder.ThingBuilder;
import org.openhab.core.types.Command;

/** What the three bridges share. A bridge is online while its socket or port is open. */
@NonNullByDefault
public abstract class LineBridgeHandler extends BaseBridgeHandler implements Configured {
    private final IoLoop loop;
    private final StatusTexts texts;
    private final Set<Runnable> restartListeners = ConcurrentHashMap.newKeySet();
    private volatile @Nullable LineSource lines;
    private volatile @Nullable ThingUpdateQueue updates;
    private volatile boolean open;

    LineBridgeHandler(Bridge bridge, IoLoop loop, StatusTexts texts) {
        super(bridge);
        this.loop = loop;
        this.texts = texts;
    }

    /**
     * Makes the link without opening it.
     *
     * @throws SettingException for a bad setting
     */
    protected abstract LineSource createLines(Settings settings, IoLoop loop, Line.Listener status);

    @Override
    public void initialize() {
        introduce();
        ThingUpdateQueue run = new ThingUpdateQueue(scheduler);
        updates = run;
        try {
            ThingHandlerCallback callback = getCallback();
            List<Message> warnings = callback == null ? List.of() : UnknownSettings.check(getThing(), callback);
            LineSource created = createLines(settings(), loop, statusListener(run, warnings));
            lines = created;
            show(ThingStatus.UNKNOWN, ThingStatusDetail.NONE, Stream.empty());
            created.open();
        } catch (SettingException e) {
            show(ThingStatus.OFFLINE, ThingStatusDetail.CONFIGURATION_ERROR, Stream.of(e.text()));
        }
        // openHAB leaves the things running while it restarts their bridge with new settings.
        restartListeners.forEach(Runnable::run);
    }

    @Override
    public void dispose() {
        Optional.ofNullable(updates).ifPresent(ThingUpdateQueue::stop);
        Optional<LineSource> closing = lines();
        lines = null;
        open = false;
        closing.ifPresent(LineSource::close);
    }

    @Override
    public void handleCommand(ChannelUID channel, Command command) {
        // A bridge has no channels.
    }

    @Override
    public Settings settings() {
        return new Settings(getConfig().getProperties());
    }

    /** Absent while the bridge is stopped or its settings are bad. */
    public Optional<LineSource> lines() {
        return Optional.ofNullable(lines);
    }

    public boolean isOpen() {
        return open;
    }

    /** The listener runs after each start of the bridge, which makes new lines. */
    public void addRestartListener(Runnable listener) {
        restartListeners.add(listener);
    }

    public void removeRestartListener(Runnable listener) {
        restartListeners.remove(listener);
    }

    private void introduce() {
        Optional<String> label = InboxLabels.withoutMark(getThing());
        ThingBuilder builder = BridgeBuilder.create(getThing());
        Optional<Configuration> tidied = StoredNumbers.tidied(getThing());
        tidied.ifPresent(builder::withConfiguration);
        label.ifPresent(builder::withLabel);
        Thing copy = builder.build();
        if (Equipment.BRIDGE.tag(copy) || label.isPresent() || tidied.isPresent()) {
            updateThing(copy);
        }
    }

    private Line.Listener statusListener(ThingUpdateQueue run, List<Message> warnings) {
        return new Line.Listener() {
            @Override
            public void opened() {
                open = true;
                run.post(() -> show(ThingStatus.ONLINE, ThingStatusDetail.NONE, warnings.stream()));
            }

            @Override
            public void closed(Message cause) {
                open = false;
                run.post(() -> show(
                        ThingStatus.OFFLINE,
                        ThingStatusDetail.COMMUNICATION_ERROR,
                        Stream.concat(Stream.of(cause), warnings.stream())));
            }
        };
    }

    private void show(ThingStatus status, ThingStatusDetail detail, Stream<Message> messages) {
        String text = texts.statusText(messages);
        if (ThingStatuses.isNews(getThing(), status, detail, text)) {
            updateStatus(status, detail, text);
        }
    }
}
