/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.controlspace;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.sim.WriteAudit;

/** The labelled modules of a simulated unit, and the commands SA and GA that reach them. */
@NonNullByDefault
final class Design {
    private static final String TARGET = " (?:@ \"([^\"]+)\" )?\"([^\"]+)\"((?:>[^>=]+)*)";

    private final Map<String, Block> blocks = new LinkedHashMap<>();
    private final Map<String, Design> neighbours = new HashMap<>();
    private final WriteAudit audit;
    private boolean documentedForm;
    private boolean anyCase;

    Design(WriteAudit audit) {
        this.audit = audit;
    }

    void serve(Commands commands) {
        commands.answer("GA" + TARGET, match -> execute(match, null));
        commands.answer("SA" + TARGET + "=(.*)", match -> execute(match, match.group(4)));
    }

    Block add(String label, Block block) {
        blocks.put(label, block);
        return block;
    }

    void relabel(String label, String newLabel) {
        blocks.put(newLabel, block(label));
        blocks.remove(label);
    }

    /** The design of another ESP on the same network. */
    Design neighbour(String device) {
        return Objects.requireNonNull(neighbours.computeIfAbsent(device, name -> new Design(audit)));
    }

    Block block(String label) {
        Block block = blocks.get(label);
        if (block == null) {
            throw new IllegalArgumentException("The design has no module " + label);
        }
        return block;
    }

    void takeLabelsInAnyCase() {
        anyCase = true;
    }

    void useDocumentedForm() {
        documentedForm = true;
    }

    /** The line that reports each value of the modules whose label asks for notification. */
    Map<Setting, String> notifications() {
        Map<Setting, String> lines = new LinkedHashMap<>();
        blocks.forEach((label, block) -> {
            if (label.startsWith("#")) {
                block.settings.forEach((indices, setting) -> lines.put(setting, report(label, ">" + indices, setting)));
            }
        });
        return lines;
    }

    void powerOn() {
        blocks.values().forEach(block -> block.settings.values().forEach(Setting::powerOn));
    }

    private String execute(MatchResult command, @Nullable String value) {
        Design design = command.group(1) == null ? this : neighbours.get(command.group(1));
        String label = blocks.keySet().stream()
                .filter(own -> anyCase && own.equalsIgnoreCase(command.group(2)))
                .findFirst()
                .orElse(command.group(2));
        String indices = command.group(3);
        Block block = design == null ? null : design.blocks.get(label);
        if (block == null) {
            return Commands.NAK + "01\r";
        }
        Setting setting = block.settings.get(indices.isEmpty() ? "" : indices.substring(1));
        if (setting == null) {
            return Commands.NAK + "02\r";
        }
        if (value == null) {
            return report(label, indices, setting);
        }
        if (setting.isLevel() && value.matches("[+-]?\\d+(\\.\\d+)?")) {
            audit.gainWritten(Double.parseDouble(value));
        }
        return setting.offer(value) ? Commands.ACK : Commands.NAK + "03\r";
    }

    /** Hardware prints a level with one decimal and ends with a semicolon; the document's examples do neither. */
    private String report(String label, String indices, Setting setting) {
        String value = setting.value();
        if (!documentedForm && setting.isLevel()) {
            value = new BigDecimal(value).setScale(1, RoundingMode.HALF_UP).toPlainString();
        }
        return "GA\"" + label + "\"" + indices + "=" + value + (documentedForm ? "\r" : ";\r");
    }
}
