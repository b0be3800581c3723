/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.command;

import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.command.queue.CommandQueue;
import org.openhab.binding.proaudio.internal.device.Device;
import org.openhab.binding.proaudio.internal.device.DeviceListener;
import org.openhab.binding.proaudio.internal.device.DeviceSettings;
import org.openhab.binding.proaudio.internal.device.DeviceStatus;
import org.openhab.binding.proaudio.internal.device.OptionNames;
import org.openhab.binding.proaudio.internal.device.Readings;
import org.openhab.binding.proaudio.internal.device.Subscription;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.Driver;
import org.openhab.binding.proaudio.internal.driver.Exchange;
import org.openhab.binding.proaudio.internal.driver.Identity;
import org.openhab.binding.proaudio.internal.driver.Job;
import org.openhab.binding.proaudio.internal.line.Futures;
import org.openhab.binding.proaudio.internal.line.Line;
import org.openhab.binding.proaudio.internal.line.Priority;
import org.openhab.binding.proaudio.internal.line.Traffic;
import org.openhab.binding.proaudio.internal.model.Alarm;
import org.openhab.binding.proaudio.internal.model.Catalog;
import org.openhab.binding.proaudio.internal.model.Fader;
import org.openhab.binding.proaudio.internal.model.Numeric;
import org.openhab.binding.proaudio.internal.model.Option;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.Toggle;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.ValueException;
import org.openhab.binding.proaudio.internal.model.View;
import org.openhab.binding.proaudio.internal.model.matrix.Feed;
import org.openhab.binding.proaudio.internal.model.text.Texts;
import org.openhab.binding.proaudio.internal.strip.DeviceLink;
import org.openhab.binding.proaudio.internal.strip.Strips;
import org.openhab.binding.proaudio.internal.strip.model.Fade;

/**
 * One amplifier or processor of any family, controlled by channel id. Callable from any thread; nothing blocks. Futures
 * fail with a {@link ControlException}, and complete on the strand of the device's {@link Line}.
 */
@NonNullByDefault
public final class DeviceControl<A> implements Controllable, AutoCloseable {

    private final Line line;
    private final DeviceSettings settings;
    private final Driver<A> driver;
    private final Device<A> device;
    private final Readings<A> readings;
    private final Commands<A> commands;
    private final MatrixSwitch<A> matrix;
    private final Strips strips;
    private final DeviceLink<A> link;

    /** {@code stored} is what the device said of itself before a restart, or {@link Identity#UNKNOWN}. */
    public DeviceControl(Line line, Driver<A> driver, DeviceSettings settings, Identity stored, Strips strips) {
        this.line = line;
        this.settings = settings;
        this.driver = driver;
        this.strips = strips;
        device = new Device<>(line, driver, settings, stored);
        readings = device.readings();
        CommandQueue<A> queue = new CommandQueue<>(driver, device, readings);
        link = new DeviceLink<>(strips, line, device, driver, settings, queue);
        commands = new Commands<>(strips, link, queue, readings, settings);
        matrix = new MatrixSwitch<>(this, commands, settings);
    }

    public void start() {
        strips.attach(line, link, () -> device.start(link));
    }

    /** Commands then fare as if the device were offline, so mutes and falls reach the thing's next run. */
    @Override
    public void close() {
        strips.detach(link, device::close);
    }

    /**
     * For a thing that is about to stop. Completes when no mute or lower level is on its way that the device still
     * answers.
     */
    public CompletableFuture<Boolean> finishFalls() {
        return strips.submit(strips::finishFalls);
    }

    public Subscription subscribe(DeviceListener listener) {
        return device.subscribe(listener);
    }

    public DeviceStatus status() {
        return device.status();
    }

    public DeviceSettings settings() {
        return settings;
    }

    public Catalog<A> catalog() {
        return readings.catalog();
    }

    public Traffic traffic() {
        return device.traffic();
    }

    @Override
    public Optional<View> find(String id) {
        return catalog().view(id);
    }

    @Override
    public Value value(View view) {
        return readings.value(view);
    }

    public List<Option> options(Parameter<?> parameter) {
        return readings.options(parameter);
    }

    public List<Alarm> alarms() {
        return readings.alarms();
    }

    /**
     * Asks the device. While a write to the parameter is under way, this gives the value from before it; only a preset
     * waits for its recall.
     */
    @Override
    public CompletableFuture<Value> get(String id) {
        return strips.submit(() -> {
            View view = view(id);
            Parameter<A> parameter = parameter(view);
            requireOnline();
            CompletableFuture<?> turn = parameter.role() == Role.PRESET
                    ? commands.queue.afterBarriers()
                    : CompletableFuture.completedFuture(0);
            return turn.thenCompose(due -> parameter.access().readable()
                    ? device.open(Priority.READ_BACK).read(driver, parameter).thenApply(held -> value(view))
                    : CompletableFuture.completedFuture(value(view)));
        });
    }

    /** Asks for many ids, and gives by parameter id what the device told before the time was up. */
    public CompletableFuture<Map<String, Value>> read(Collection<String> ids, Duration timeLimit) {
        return read(ids, Priority.READ_BACK, timeLimit);
    }

    /** As {@link #read}, but in turn with polling, so that levels stay fresh on a slow line. */
    public CompletableFuture<Map<String, Value>> browse(Collection<String> ids, Duration timeLimit) {
        return read(ids, Priority.POLL, timeLimit);
    }

    private CompletableFuture<Map<String, Value>> read(Collection<String> ids, Priority priority, Duration timeLimit) {
        return strips.submit(() -> {
            requireOnline();
            return device.read(
                    ids.stream().map(id -> parameter(view(id))).distinct().toList(), priority, timeLimit);
        });
    }

    /**
     * Completes with what the device holds afterwards. A volume also takes ON and OFF. A mute ON or a fall that
     * cannot arrive is owed.
     */
    @Override
    public CompletableFuture<Value> set(String id, Value value) {
        return command(id, view -> write(view, value, value));
    }

    @Override
    public CompletableFuture<Value> set(String id, String text) {
        return command(id, view -> {
            String word = Texts.normalize(text);
            if (view.parameter().scale() instanceof Fader && (word.equals("increase") || word.equals("decrease"))) {
                return shown(view, commands.step(view, word.equals("increase")));
            }
            if (view.scale() instanceof Toggle && word.equals("toggle")) {
                return shown(view, commands.toggle(view));
            }
            boolean switchesVolume = view.form() == View.Form.VOLUME && (word.equals("on") || word.equals("off"));
            String value = OptionNames.resolve(view.parameter(), options(view.parameter()), text);
            return write(view, (switchesVolume ? Toggle.SWITCH : view.scale()).parse(value), text);
        });
    }

    @Override
    public CompletableFuture<Value> adjust(String id, double decibels) {
        return command(id, view -> shown(view, commands.adjust(view, decibels)));
    }

    @Override
    public CompletableFuture<Value> lowerOnly(String id, Value value) {
        return command(id, view -> shown(view, commands.lowerOnly(view, value)));
    }

    /** Completes once the fader is moving. Any other change of it, a recall or going offline ends the fade. */
    public CompletableFuture<Fade> fade(String id, double decibels, Duration duration) {
        return command(id, view -> commands.fade(view, decibels, duration));
    }

    /** Whether the other thing's units obey that preset of this one. */
    public boolean recalls(Parameter<?> preset, DeviceControl<?> other) {
        return other == this
                || other.line == line
                        && other.driver.getClass() == driver.getClass()
                        && catalog()
                                .parameter(preset.id())
                                .filter(driver::recallsWholeLine)
                                .isPresent();
    }

    /** Sets crosspoints for a zone's source, which needs no {@code extraChannels}. */
    public CompletableFuture<Integer> switchMatrix(List<Feed> feeds) {
        return strips.submit(() -> matrix.apply(feeds));
    }

    /** Reads crosspoints after the switches that are under way. */
    public CompletableFuture<Map<String, Value>> readMatrix(List<String> ids) {
        return strips.submit(() -> matrix.read(ids));
    }

    /** Runs a job that changes no parameter. */
    public <T> CompletableFuture<T> perform(Job<T> job) {
        return strips.submit(() -> {
            requireOnline();
            return device.open(Priority.COMMAND).run(job);
        });
    }

    /** Runs a job that changes what {@link Exchange#permit} allows: alone, and followed by a full re-read. */
    public <T> CompletableFuture<T> performAlone(Job<T> job) {
        return strips.submit(() -> {
            requireOnline();
            return commands.runAlone(job);
        });
    }

    /** Runs a job that destroys or reconfigures, if the settings allow it: alone, and followed by a full re-read. */
    public <T> CompletableFuture<T> maintain(Job<T> job) {
        return strips.submit(() -> {
            if (!settings.allowMaintenance()) {
                throw ControlException.refused(
                        "This action needs the thing's setting allowMaintenance (Allow Maintenance)");
            }
            requireOnline();
            return commands.runAlone(job);
        });
    }

    @Override
    public void reject(String id) {
        strips.execute(() -> catalog()
                .view(id)
                .ifPresent(view -> commands.refused(view, ControlException.refused("Its value was not accepted"))));
    }

    /** @param values by parameter id, each of which fits */
    CompletableFuture<Integer> restore(Map<String, Value> values, Duration readingTime) {
        return strips.submit(() -> new SnapshotRestore<>(this, commands, values).run(readingTime));
    }

    private <T> CompletableFuture<T> command(String id, Function<View, CompletableFuture<T>> command) {
        return strips.submit(() -> {
            View view = catalog().view(id).orElseGet(() -> {
                // The device may turn out to have it.
                requireOnline();
                return view(id);
            });
            try {
                return command.apply(view);
            } catch (ControlException | ValueException e) {
                commands.refused(view, ControlException.of(e));
                throw e;
            }
        });
    }

    private CompletableFuture<Value> write(View view, Value value, Object given) {
        settings.requireWritable(view);
        if (value instanceof Value.Amount && view.scale() instanceof Numeric range) {
            range.accept(value, given);
        }
        return shown(view, value, commands.set(view, value));
    }

    private CompletableFuture<Value> shown(View view, CompletableFuture<Value> outcome) {
        return shown(view, Value.UNDEFINED, outcome);
    }

    /** Puts a result or a failure into the terms of the channel that was used, such as power for standby. */
    private CompletableFuture<Value> shown(View view, Value asked, CompletableFuture<Value> outcome) {
        CompletableFuture<Value> shown = new CompletableFuture<>();
        Futures.then(
                outcome,
                held -> shown.complete(readings.show(view, held)),
                failure -> shown.completeExceptionally(
                        Mismatches.inTermsOf(view, asked, failure, value -> readings.show(view, value))));
        return shown;
    }

    private View view(String id) {
        return catalog()
                .view(id)
                .orElseThrow(() -> ControlException.refused("The device has no parameter '" + Texts.shorten(id) + "'"));
    }

    private Parameter<A> parameter(View view) {
        return catalog().parameter(view.parameter().id()).orElseThrow();
    }

    private void requireOnline() {
        if (!device.isOnline()) {
            throw ControlException.disconnected();
        }
    }
}
