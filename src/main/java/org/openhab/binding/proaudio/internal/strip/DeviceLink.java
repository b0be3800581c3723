/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.strip;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.command.queue.CommandQueue;
import org.openhab.binding.proaudio.internal.command.queue.Ticket;
import org.openhab.binding.proaudio.internal.device.Device;
import org.openhab.binding.proaudio.internal.device.DeviceExchange;
import org.openhab.binding.proaudio.internal.device.DeviceSettings;
import org.openhab.binding.proaudio.internal.device.Readings;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.Driver;
import org.openhab.binding.proaudio.internal.driver.Job;
import org.openhab.binding.proaudio.internal.line.Attachment;
import org.openhab.binding.proaudio.internal.line.Futures;
import org.openhab.binding.proaudio.internal.line.Line;
import org.openhab.binding.proaudio.internal.line.Priority;
import org.openhab.binding.proaudio.internal.model.Fader;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.View;
import org.openhab.binding.proaudio.internal.strip.model.Hold;
import org.openhab.binding.proaudio.internal.strip.model.Levels;
import org.openhab.binding.proaudio.internal.strip.model.StripFader;
import org.openhab.binding.proaudio.internal.strip.pending.Failure;
import org.openhab.binding.proaudio.internal.transport.Scheduler;

/** Joins a thing's strips to one run of its device: their moves go to the queue, and its readings come to them. */
@NonNullByDefault
public final class DeviceLink<A> implements Device.Observer {

    private static final Duration POLL_TIME = Duration.ofSeconds(5);

    private final Strips strips;
    private final Line line;
    private final Device<A> device;
    private final Driver<A> driver;
    private final Readings<A> readings;
    private final DeviceSettings settings;
    private final CommandQueue<A> queue;
    private final ReloadWatch watch;
    final Wake wake;

    private Optional<Failure> failedRecall = Optional.empty();
    private boolean asleep;
    private boolean wasSeenAwake;
    private boolean wasOffline = true;

    public DeviceLink(
            Strips strips,
            Line line,
            Device<A> device,
            Driver<A> driver,
            DeviceSettings settings,
            CommandQueue<A> queue) {
        this.strips = strips;
        this.line = line;
        this.device = device;
        this.driver = driver;
        this.settings = settings;
        this.queue = queue;
        readings = device.readings();
        watch = new ReloadWatch(this, strips, line);
        wake = new Wake(this, strips, line.countdown());
    }

    /** Recalls a preset, in its order among the strips' commands. */
    public CompletableFuture<Value> recall(Parameter<A> preset, Value value, long order) {
        List<DeviceLink<?>> reached = reachedBy(preset);
        reached.forEach(each -> each.strips.requireNoneSilenced("recalled"));
        return asBarrier(
                reached,
                order,
                onSent -> queue.recall(preset, value, order, onSent),
                failure -> failedRecall = failure.map(cause -> new Failure(preset, strips.now(), cause.text())));
    }

    /** Runs a job that may change any value, as a recall may. */
    public <T> CompletableFuture<T> runAlone(Job<T> job, long order) {
        strips.requireNoneSilenced("run");
        return asBarrier(List.of(this), order, onSent -> queue.runAlone(job, order, onSent), failure -> {});
    }

    /** Whether a silence bars that recall. */
    public boolean isSilenced(Parameter<A> preset) {
        return reachedBy(preset).stream()
                .flatMap(each -> each.strips.all().stream())
                .anyMatch(strip -> strip.record.isSilenced());
    }

    /** For a recall that never got as far as the queue. */
    public void recallWasRefused(Parameter<?> preset, String cause) {
        failedRecall = Optional.of(new Failure(preset, strips.now(), cause));
    }

    /**
     * A standby command cancels any power ON or announcement that still waits. Waking is refused while it could break a
     * silence.
     */
    public void standbyWasAsked(boolean standby) {
        wake.standbyWasAsked(standby);
        for (Strip strip : strips.all()) {
            if (standby && (strip.record.has(Hold.Kind.SWITCHING_SOURCE) || strip.record.isSilenced())) {
                strip.record.overruleAnnouncements();
            }
        }
        for (Strip strip : strips.unsettled()) {
            if (standby && strip.progress.wakes()) {
                strip.mover.dropUnmute(ControlException.replaced());
            } else if (!standby && strip.record.muteOwed && !strip.seen.isMuted()) {
                strip.requireNotSilenced("woken");
            }
        }
    }

    @Override
    public void cameOnline() {
        strips.all().forEach(this::findFader);
        // An Ashly is identified anew after each recall, which is no sign of a reboot.
        if (wasOffline || !watch.isRecalling()) {
            watch.rebootSuspected();
            wake.forget();
        }
        wasOffline = false;
        startAfresh(false);
        // Capped outputs are read now, so that a later preset's changes are detected and capped at once.
        List<String> capped = readings.catalog().parameters().stream()
                .filter(fader -> fader.role() == Role.GAIN && fader.everyday() && readings.isCappedOutput(fader))
                .map(Parameter::id)
                .toList();
        if (!capped.isEmpty()) {
            read(capped, Priority.POLL);
        }
    }

    @Override
    public void mayHaveReloaded() {
        watch.rebootSuspected();
        wake.forget();
        if (strips.hasZones() && !watch.isRecalling()) {
            // Its rooms are to be put right before it wakes.
            queue.giveUp(Parameter.STANDBY, Value.OFF);
        }
        // A missing reply need not mean a reboot, so the counts of failures stay.
        startAfresh(false);
    }

    @Override
    public void wentOffline() {
        wasOffline = true;
        asleep = false;
        for (Strip strip : strips.all()) {
            // The preset may load unseen.
            strip.record.levelOwed |= putsBackLevel(strip);
            strip.record.muteOwed |= putsBackMute(strip);
        }
        watch.stop();
        wake.stop();
        queue.together(() -> {
            strips.all().forEach(strip -> strip.mover.advance());
            queue.abortAll();
        });
    }

    @Override
    public void valueSeen(Parameter<?> parameter, Value value) {
        if (parameter.role() == Role.STANDBY) {
            standbySeen(value);
            return;
        }
        boolean isOfInterest =
                parameter.everyday() || settings.isChannel(new View(parameter.id(), parameter, View.Form.PLAIN));
        Strip strip = isOfInterest
                ? strips.strip(parameter)
                : strips.existing(parameter).orElse(null);
        if (strip == null) {
            return;
        }
        boolean isNews = strip.outside.isNews(value);
        if (value instanceof Value.Flag muted) {
            strip.outside.sawMute(muted.on(), watch);
        } else if (value instanceof Value.Amount level && strip.fader.isPresent()) {
            strip.outside.sawLevel(level.number(), strip.fader.get(), watch);
        } else if (parameter.role() == Role.MUTE) {
            strip.seen.muteKnownSinceOnline = false;
        } else {
            strip.seen.levelKnownSinceOnline = false;
        }
        if (isNews) {
            strip.mover.advance();
        }
    }

    void findFader(Strip strip) {
        parameter(strip.faderId, Role.GAIN).ifPresent(found -> {
            if (found.scale() instanceof Fader scale) {
                strip.fader = Optional.of(
                        new StripFader(found, scale, settings.rangeOf(found), driver.ignoresWhileMuted(found)));
            }
        });
    }

    boolean isOnline() {
        return readings.isOnline();
    }

    /** Whether frames arrive in the order in which they were sent. */
    boolean keepsOrder() {
        return line.medium() != Medium.UDP;
    }

    boolean isAsleep() {
        return asleep;
    }

    /** In standby an amplifier may not tell its outputs. */
    boolean reaches(Strip strip) {
        return isOnline() && (hasFader(strip) || hasMute(strip));
    }

    boolean hasFader(Strip strip) {
        lookUp(strip);
        return strip.hasFader;
    }

    boolean hasMute(Strip strip) {
        lookUp(strip);
        return strip.hasMute;
    }

    boolean hasStandby() {
        return parameter(Parameter.STANDBY, Role.STANDBY).isPresent();
    }

    NextMove.Situation situation(Strip strip, boolean isMuteIdle, long now) {
        Progress progress = strip.progress;
        boolean opens = progress.opening.isPresent();
        boolean isRamping = progress.hasRunningRamp();
        return new NextMove.Situation(
                now,
                hasFader(strip) ? strip.fader : Optional.empty(),
                isMuteIdle && hasMute(strip),
                progress.wakes() ? wake.power(progress.muteOrder) : Wake.Power.AWAKE,
                (strip.record.levelOwed || strip.seen.levelInDoubt.isPresent())
                        && isBehindBarrier(isRamping ? Long.MAX_VALUE : progress.moveOrder),
                progress.interruptedOrder.map(this::isBehindBarrier).orElse(true),
                opens && isBehindBarrier(progress.muteOrder),
                opens && strips.awaitsOtherLevel(strip));
    }

    /** The cap that a fader is lowered to if it is found above it, whoever put it there. */
    double enforcedCap(Strip strip, StripFader fader) {
        boolean isChecked = watch.isRecalling() || strip.progress.opening.isPresent();
        boolean isEnforced = settings.enforceMaxGain()
                && settings.isChannel(new View(strip.faderId, fader.parameter(), View.Form.PLAIN));
        double cap =
                isEnforced || isChecked && hasUsersCap(strip) ? fader.range().max() : Levels.UNKNOWN;
        return watch.isRecalling() ? Math.min(cap, strip.record.zoneCap(true)) : cap;
    }

    /** An input is often above a thing's cap on purpose, and so is anything above the default cap. */
    boolean hasUsersCap(Strip strip) {
        return strip.fader
                .filter(fader -> settings.faderRanges().containsKey(strip.faderId)
                                && fader.range().max() != settings.gainRange().max()
                        || fader.range().hasUsersCap()
                                && (strip.record.isInZone()
                                        || fader.parameter().everyday()
                                                && fader.parameter().group().isOutput()))
                .isPresent();
    }

    /** Whether the fader must be read before the strip opens, though nothing is owed to it. */
    boolean needsReadBeforeUnmute(Strip strip) {
        return hasFader(strip) && (hasUsersCap(strip) || putsBackLevel(strip));
    }

    /** Whether its level was asked after a recall that may still be loading. */
    boolean putsBackLevel(Strip strip) {
        return watch.isRecalling() && watch.cameAfterRecall(strip.progress.levelOrder);
    }

    /** Whether its mute was asked after a recall that may still be loading. */
    boolean putsBackMute(Strip strip) {
        return watch.isRecalling() && watch.cameAfterRecall(strip.progress.muteOrder) && strip.record.shouldBeMuted();
    }

    Optional<Failure> failedRecall() {
        return failedRecall;
    }

    boolean isBehindBarrier(long order) {
        return queue.isBehindBarrier(order);
    }

    void together(Runnable changes) {
        queue.together(changes);
    }

    boolean isBehindJob(long order) {
        return queue.isBehindJob(order);
    }

    /** How long after the last turn of a knob its steps may land, in nanoseconds. */
    long stepGrace() {
        return Math.max(
                Attachment.READ_VALIDITY.toNanos(), 2 * driver.pacing().gap().toNanos());
    }

    /** How long a read stays fresh on this line, in nanoseconds. */
    long readValidity() {
        return device.readValidity();
    }

    void keepAsking(boolean hasZoneStrips) {
        device.askOften(hasZoneStrips);
    }

    void publishAgain(String id) {
        readings.catalog().parameter(id).ifPresent(readings::publish);
    }

    void confirmed() {
        wake.deviceConfirmed();
    }

    Scheduler.Timer schedule(Duration delay, Runnable task) {
        return line.schedule(delay, task);
    }

    Ticket read(String id, long order, Duration delay) {
        return queue.read(known(id), order, delay);
    }

    /** Past the queue, and in turn with mutes. */
    CompletableFuture<Value> readUrgently(String id) {
        DeviceExchange exchange = device.open(Priority.MUTE_ON);
        exchange.stopRepeating();
        return exchange.read(driver, known(id));
    }

    Ticket readOnRamp(String id, long order, Duration delay) {
        return queue.readOnRamp(known(id), order, delay);
    }

    Ticket setLevelOnRamp(String id, double level, long order) {
        return queue.writeOnRamp(known(id), Value.of(level), order);
    }

    Ticket setLevel(String id, double level, long order, boolean followsRead) {
        return queue.writeOnce(known(id), Value.of(level), order, followsRead ? Priority.FOLLOW_UP : Priority.COMMAND);
    }

    Ticket step(String id, double from, double to, long order) {
        return queue.step(known(id), Value.of(from), Value.of(to), order);
    }

    Ticket writeUrgently(String id, Value value, long order, int attempts, boolean beforeOtherMutes) {
        return queue.writeUrgently(known(id), value, order, attempts, beforeOtherMutes);
    }

    Ticket unmute(String id, long order, boolean followsRead) {
        return queue.writeOnce(known(id), Value.OFF, order, followsRead ? Priority.FOLLOW_UP : Priority.COMMAND);
    }

    /** Sent once, since a unit that does not answer may be rebooting, and come up loud. */
    CompletableFuture<Value> leaveStandby(long order) {
        return Futures.attempt(() -> queue.writeOnce(known(Parameter.STANDBY), Value.OFF, order, Priority.FOLLOW_UP)
                .result());
    }

    CompletableFuture<?> read(List<String> ids, Priority priority) {
        return device.read(
                ids.stream()
                        .flatMap(id -> readings.catalog().parameter(id).stream())
                        .toList(),
                priority,
                POLL_TIME);
    }

    /** Itself, and the other things whose units obey the recall. */
    private List<DeviceLink<?>> reachedBy(Parameter<A> preset) {
        List<DeviceLink<?>> reached = new ArrayList<>(List.of(this));
        if (driver.recallsWholeLine(preset)) {
            device.neighbours().forEach(other -> {
                if (other instanceof DeviceLink<?> link) {
                    reached.add(link);
                }
            });
        }
        return reached;
    }

    private <T> CompletableFuture<T> asBarrier(
            List<DeviceLink<?>> reached,
            long order,
            Function<Runnable, CompletableFuture<T>> enqueue,
            Consumer<Optional<ControlException>> onEnd) {
        Map<DeviceLink<?>, Long> orders = new LinkedHashMap<>();
        reached.forEach(each -> orders.put(each, each == this ? order : each.strips.nextOrder()));
        CompletableFuture<T> result = new CompletableFuture<>();
        Consumer<Optional<ControlException>> end = failure -> {
            onEnd.accept(failure);
            reached.forEach(DeviceLink::barrierEnds);
        };
        queue.together(() -> {
            CompletableFuture<T> barrier = enqueue.apply(() -> orders.forEach(DeviceLink::barrierBegins));
            Futures.then(barrier, value -> end.accept(Optional.empty()), failure -> end.accept(Optional.of(failure)));
            Futures.forward(barrier, result);
            orders.forEach((each, own) -> each.strips.barrierWasAsked(own));
        });
        return result;
    }

    private void barrierEnds() {
        watch.recallEnds();
        device.everythingChanged();
        startAfresh(true);
    }

    private void barrierBegins(long order) {
        watch.recallBegins(order);
        strips.all().forEach(strip -> new Reloads(strip).barrierBegins(order));
    }

    private void standbySeen(Value value) {
        if (value instanceof Value.Flag standby && standby.on() != asleep) {
            asleep = standby.on();
            if (asleep) {
                strips.all().forEach(strip -> {
                    strip.record.returnLevelChosen &= strip.record.off || !wasSeenAwake;
                    strip.outside.rebootSuspected();
                    strip.mover.advance();
                });
            } else {
                watch.rebootSuspected();
                startAfresh(true);
            }
        }
        wasSeenAwake = value.isDefined() ? !asleep : wasSeenAwake;
    }

    /** What was read is out of date, and what has failed may work now. */
    private void startAfresh(boolean forgetsFailures) {
        queue.together(() -> strips.all().forEach(strip -> new Reloads(strip).startAfresh(forgetsFailures)));
    }

    /** Each move asks several times, and a catalog never changes. */
    private void lookUp(Strip strip) {
        if (strip.lookedUpIn != readings.catalog()) {
            strip.lookedUpIn = readings.catalog();
            strip.hasFader = parameter(strip.faderId, Role.GAIN).isPresent();
            strip.hasMute = parameter(strip.muteId, Role.MUTE).isPresent();
        }
    }

    private Optional<Parameter<A>> parameter(String id, Role role) {
        return readings.catalog()
                .parameter(id)
                .filter(found -> found.role() == role && found.access().writable());
    }

    private Parameter<A> known(String id) {
        return readings.catalog().parameter(id).orElseThrow();
    }
}
