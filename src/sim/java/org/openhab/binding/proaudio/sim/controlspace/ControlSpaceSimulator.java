/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.controlspace;

import static org.openhab.binding.proaudio.sim.controlspace.Commands.hex;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.sim.Programme;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.Simulator;
import org.openhab.binding.proaudio.sim.StreamDevice;
import org.openhab.binding.proaudio.sim.WriteAudit;

/** What simulated processors and amplifiers share of the ControlSpace Serial Control Protocol. */
@NonNullByDefault
public abstract class ControlSpaceSimulator implements Simulator, StreamDevice {
    static final int PORT = 10_055;
    private static final int MAX_CONNECTIONS = 8;

    /** The level that each parameter set gives the first output. */
    private static final Map<Integer, Double> PARAMETER_SETS = Map.of(1, -30.0, 2, -24.0, 3, -18.0, 11, -40.0);

    private final WriteAudit audit = new WriteAudit();
    final Commands commands = new Commands();
    final Design design = new Design(audit);
    private final FaderCommands groups = new FaderCommands(audit);
    private final FaderCommands slots = new FaderCommands(audit);
    private final Programme music = new Programme();
    private final NetworkSettings network;
    private final Map<String, Fader> faders = new LinkedHashMap<>();
    private final Map<Integer, List<String>> meters = new HashMap<>();
    private final List<Controller> controllers = new ArrayList<>();
    private final List<String> unknownCommands = new ArrayList<>();
    private final Set<Quirk> quirks = EnumSet.noneOf(Quirk.class);
    private boolean subscriptions;
    private int parameterSet;
    private boolean parameterSetsAreEmpty;

    ControlSpaceSimulator(String factoryAddress, boolean hasDhcp) {
        network = new NetworkSettings(factoryAddress);
        network.serve(commands, hasDhcp);
        design.serve(commands);
        groups.serveGroups(commands);
        slots.serveSlots(commands);
        commands.answer("GS ", match -> "S " + Integer.toHexString(parameterSet) + "\r");
        commands.answer("GL %", match -> signalLevels(hex(match, 1)));
        commands.obey("RESET", match -> reboot());
        commands.obey("SS %", match -> recallOnCommand(hex(match, 1)));
    }

    @Override
    public synchronized Session connect(Peer peer) {
        if (controllers.size() == MAX_CONNECTIONS) {
            peer.close();
            return bytes -> {};
        }
        Controller controller = new Controller(peer, quirks);
        controllers.add(controller);
        if (has(Quirk.GREETS)) {
            controller.send("Bose ControlSpace\r\n> ");
        }
        return new Session() {
            @Override
            public void received(byte[] bytes) {
                controller.commands(bytes).forEach(command -> execute(controller, command));
            }

            @Override
            public void closed() {
                controllers.remove(controller);
            }
        };
    }

    public final synchronized void adopt(Quirk quirk) {
        quirks.add(quirk);
        if (quirk == Quirk.LABELS_IN_ANY_CASE) {
            design.takeLabelsInAnyCase();
        }
    }

    /** Takes the place of any module with this label. */
    public synchronized void addModule(String label, Block block) {
        design.add(label, block);
    }

    /** Behaves like firmware that knows SUB and UNS, which version 4.3 of the protocol does not have. */
    public synchronized void acceptSubscriptions() {
        subscriptions = true;
    }

    /** From now on a recall changes no level. */
    public synchronized void emptyParameterSets() {
        parameterSetsAreEmpty = true;
    }

    public synchronized int subscriptionCount() {
        return controllers.stream().mapToInt(Controller::subscriptions).sum();
    }

    /** Answers GA as the document's examples do, instead of as hardware was seen to. */
    public synchronized void useDocumentedReplies() {
        design.useDocumentedForm();
    }

    /** The latest lines that were no command of this unit. */
    public synchronized List<String> unknownCommands() {
        return List.copyOf(unknownCommands);
    }

    public synchronized String moduleValue(String label, String indices) {
        return design.block(label).at(indices).value();
    }

    public synchronized void relabel(String label, String newLabel) {
        design.relabel(label, newLabel);
    }

    /** Changes a module as a wall controller would. */
    public synchronized void setModuleValue(String label, String indices, String value) {
        changeLocally(() -> design.block(label).at(indices).force(value));
    }

    /** Sends text to every connection, as the installer's "serial output" does. */
    public synchronized void broadcast(String text) {
        controllers.forEach(controller -> controller.send(text));
    }

    @Override
    public synchronized List<String> strips() {
        return List.copyOf(faders.keySet());
    }

    @Override
    public synchronized double gain(String strip) {
        return fader(strip).gain();
    }

    @Override
    public synchronized void setGain(String strip, double decibels) {
        changeLocally(() -> fader(strip).setGain(decibels));
    }

    @Override
    public synchronized boolean muted(String strip) {
        return fader(strip).mute().isOn();
    }

    @Override
    public synchronized void setMuted(String strip, boolean muted) {
        changeLocally(() -> fader(strip).setMute(muted ? "M" : "U"));
    }

    @Override
    public List<Integer> presets() {
        return PARAMETER_SETS.keySet().stream().sorted().toList();
    }

    @Override
    public synchronized int preset() {
        return parameterSet == 0 ? -1 : parameterSet;
    }

    @Override
    public synchronized void recallPreset(int preset) {
        if (!PARAMETER_SETS.containsKey(preset)) {
            throw new IllegalArgumentException("There is no parameter set " + preset);
        }
        changeLocally(() -> recall(preset));
    }

    @Override
    public synchronized void reboot() {
        powerOn();
        List<Controller> dropped = List.copyOf(controllers);
        controllers.clear();
        dropped.forEach(this::sayGoodbye);
    }

    @Override
    public synchronized void playMusic(SimClock time) {
        music.playMusic(time);
    }

    @Override
    public synchronized void stopMusic() {
        music.stopMusic();
    }

    @Override
    public WriteAudit audit() {
        return audit;
    }

    final void powerOn() {
        parameterSet = 0;
        network.boot();
        design.powerOn();
        faders.values().forEach(fader -> List.of(fader.level(), fader.mute()).forEach(Setting::powerOn));
        controllers.forEach(Controller::forgetSubscriptions);
    }

    final boolean has(Quirk quirk) {
        return quirks.contains(quirk);
    }

    /** What the unit says instead of carrying the command out, if it does not; an empty text is silence. */
    Optional<String> intercept(String command) {
        return Optional.empty();
    }

    final void recallOnCommand(int number) {
        audit.recallReceived();
        recall(number);
    }

    void sayGoodbye(Controller controller) {
        controller.hangUp();
    }

    String firstOutput() {
        return "output-1";
    }

    final void addStrip(String strip, Fader fader) {
        faders.put(strip, fader);
    }

    final void addLabelled(String strip, String label, Block block, String level, String mute) {
        design.add(label, block);
        addStrip(strip, new Fader(block.at(level), block.at(mute), 12));
    }

    /** For an input without a level. */
    final void addSlotMute(int slot, int channel, Setting mute) {
        slots.add(slot + "," + channel, new Fader(Setting.readOnly("0"), mute, 0));
    }

    final void addGroup(int number, double maxGain) {
        Fader fader = Fader.standalone(maxGain);
        addStrip("group-" + number, fader);
        groups.add(Integer.toHexString(number), fader);
    }

    final void addToSlot(int slot, int channel, String strip, Fader fader) {
        addStrip(strip, fader);
        slots.add(slot + "," + channel, fader);
    }

    final void addMeter(int slot, String strip) {
        meters.computeIfAbsent(slot, number -> new ArrayList<>()).add(strip);
    }

    /** A programme that follows the strip's fader and mute. */
    double programme(String strip) {
        Fader fader = faders.get(strip);
        double signal = music.swing(strip) - 12;
        return fader == null ? signal : fader.mute().isOn() ? -60 : fader.gain() + signal;
    }

    private void execute(Controller controller, String command) {
        if (!controllers.contains(controller)) {
            return;
        }
        Optional<String> intercepted = intercept(command);
        if (intercepted.isPresent()) {
            controller.send(intercepted.get());
        } else if (!subscriptions || !controller.subscribe(command, this::answer)) {
            carryOut(controller, command);
        }
        reportToSubscribers();
    }

    private void carryOut(Controller controller, String command) {
        Map<Setting, String> held = new HashMap<>();
        if (has(Quirk.MUTED_DROPS_EVERY_LEVEL) && command.matches("S[GHA].*")) {
            faders.values().stream()
                    .filter(fader -> fader.mute().isOn())
                    .forEach(fader -> held.put(fader.level(), fader.level().value()));
        }
        Optional<String> reply = commands.execute(command);
        held.forEach(Setting::force);
        if (reply.isEmpty()) {
            noteUnknown(command);
        }
        if (has(Quirk.GA_FAILS_SILENTLY)
                && command.startsWith("GA")
                && reply.filter(text -> text.startsWith(Commands.NAK)).isPresent()) {
            return;
        }
        controller.send(reply.orElseGet(() -> has(Quirk.NAK_FOR_UNKNOWN_COMMANDS) ? Commands.NAK + "99\r" : ""));
        if (has(Quirk.OWN_WRITES_ARE_NOT_PUSHED)) {
            controller.skipChanges(this::answer);
        }
    }

    private void noteUnknown(String command) {
        unknownCommands.add(command);
        if (unknownCommands.size() > 100) {
            unknownCommands.remove(0);
        }
    }

    private String answer(String query) {
        return commands.execute(query).orElseGet(() -> "");
    }

    /** Modules labelled with # report such a change, but not one that came as a command. */
    private void changeLocally(Runnable change) {
        Map<Setting, String> before = design.notifications();
        change.run();
        design.notifications().forEach((setting, line) -> {
            if (!line.equals(before.get(setting))) {
                broadcast(line);
            }
        });
        reportToSubscribers();
    }

    private void reportToSubscribers() {
        controllers.forEach(controller -> controller.reportChanges(this::answer));
    }

    private void recall(int number) {
        Double level = PARAMETER_SETS.get(number);
        if (level != null) {
            parameterSet = number;
            if (!parameterSetsAreEmpty) {
                fader(firstOutput()).setGain(level);
            }
        }
    }

    private String signalLevels(int slot) {
        List<String> strips = meters.get(slot);
        if (strips == null) {
            return "";
        }
        DoubleStream levels = strips.stream().mapToDouble(this::programme);
        return levels.mapToObj(level -> Long.toHexString(Math.round(Math.max(-60, Math.min(0, level)) * 2) + 120))
                .collect(Collectors.joining(",", "GL " + slot + " [", "]\r"));
    }

    private Fader fader(String strip) {
        Fader fader = faders.get(strip);
        if (fader == null) {
            throw new IllegalArgumentException("There is no strip " + strip);
        }
        return fader;
    }
}
