/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.controlspace;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.sim.BridgeType;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.SimulatedType;
import org.openhab.binding.proaudio.sim.ThingSpec;

/** A ControlSpace ESP with a small design for a bar: two gain modules, a selector, a matrix, an EQ and two groups. */
@NonNullByDefault
public final class EspSimulator extends ControlSpaceSimulator {
    public static final SimulatedType TYPE =
            new SimulatedType("bose-esp", clock -> new EspSimulator(), BosePlayback::new);

    /** The processors and what each slot holds: four inputs (i), four outputs (o) or eight ESPLink outputs (l). */
    public enum Model {
        ESP_00("iioo"),
        ESP_880("ioiol"),
        ESP_1240("ioiil"),
        ESP_4120("ioool"),
        ESP_1600("iiiil");

        private final String slots;

        Model(String slots) {
            this.slots = slots;
        }
    }

    private static final List<String> MODULES =
            List.of("gain=Main Volume", "gain=#Bar & Patio", "selector/4=Bar", "matrix/4x4=Matrix 1", "peq/5=Room EQ");

    private final Model model;
    private boolean onSerialLine;
    private Optional<Consumer<Runnable>> afterBoot = Optional.empty();
    private boolean booting;
    private int linesWhileBooting;

    public EspSimulator() {
        this(Model.ESP_880);
    }

    public EspSimulator(Model model) {
        super("192.168.0.160", model != Model.ESP_00);
        this.model = model;
        addSlots();
        addGroup(1, 12);
        addGroup(2, 12);
        addLabelled("main-volume", "Main Volume", EspBlocks.gain(), "1", "2");
        addLabelled("bar-patio", "#Bar & Patio", EspBlocks.gain(), "1", "2");
        design.add("Bar", EspBlocks.selector(4));
        design.add("Matrix 1", EspBlocks.matrix(4, 4));
        design.add("Room EQ", EspBlocks.parametricEq(5));
    }

    @Override
    public ThingSpec thing() {
        return new ThingSpec(
                "bose-esp",
                List.of(BridgeType.TCP, BridgeType.SERIAL),
                PORT,
                model == Model.ESP_00 ? 38_400 : 115_200,
                Map.of("model", model.name().replace('_', '-'), "modules", MODULES, "groups", "1-2"));
    }

    /** Adds a module to another ESP on the same network. */
    public synchronized void addModule(String device, String label, Block block) {
        design.neighbour(device).add(label, block);
    }

    public synchronized void addGroup(int number) {
        addGroup(number, 12);
    }

    /** From now on a boot ends with "Ready", as it does on RS-232 only. */
    public synchronized void attachSerialLine() {
        onSerialLine = true;
    }

    /** From now on a boot takes this long, and ends with "Ready" on a line that stays open. */
    public synchronized void bootSlowly(SimClock clock, Duration time) {
        afterBoot = Optional.of(task -> clock.schedule(time, task));
    }

    /** Owners report that a processor can hang if it gets any. */
    public synchronized int linesWhileBooting() {
        return linesWhileBooting;
    }

    @Override
    public synchronized void reboot() {
        if (afterBoot.isEmpty()) {
            super.reboot();
            return;
        }
        powerOn();
        booting = true;
        afterBoot.get().accept(this::finishBoot);
    }

    @Override
    Optional<String> intercept(String command) {
        linesWhileBooting += booting ? 1 : 0;
        return booting ? Optional.of("") : Optional.empty();
    }

    @Override
    void sayGoodbye(Controller controller) {
        if (onSerialLine) {
            controller.send("Ready\r");
        }
        controller.hangUp();
    }

    @Override
    String firstOutput() {
        return model == Model.ESP_1600 ? "esplink-1" : super.firstOutput();
    }

    private synchronized void finishBoot() {
        booting = false;
        broadcast("Ready\r");
    }

    private void addSlots() {
        Map<Character, Integer> counts = new HashMap<>();
        for (int slot = 1; slot <= model.slots.length(); slot++) {
            char card = model.slots.charAt(slot - 1);
            for (int channel = 1; channel <= (card == 'l' ? 8 : 4); channel++) {
                int number = counts.getOrDefault(card, 0) + 1;
                counts.put(card, number);
                switch (card) {
                    case 'i' -> {
                        Block block = design.add("In " + number, EspBlocks.input());
                        addChannel(slot, channel, "input-" + number, new Fader(block.at("3"), block.at("4"), 12));
                    }
                    case 'o' -> addChannel(slot, channel, "output-" + number, addOutput("Out " + number));
                    default -> addChannel(slot, channel, "esplink-" + number, addOutput("ESPLink-Ch " + number));
                }
            }
        }
    }

    private Fader addOutput(String label) {
        Block block = design.add(label, EspBlocks.output());
        return new Fader(block.at("1"), block.at("2"), 12);
    }

    private void addChannel(int slot, int channel, String strip, Fader fader) {
        addToSlot(slot, channel, strip, fader);
        addMeter(slot, strip);
    }
}
