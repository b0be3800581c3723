/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.bose.protocol;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.Exchange;
import org.openhab.binding.proaudio.internal.driver.Identity;
import org.openhab.binding.proaudio.internal.family.bose.protocol.table.Address;
import org.openhab.binding.proaudio.internal.family.bose.protocol.table.EspSlots;
import org.openhab.binding.proaudio.internal.family.bose.protocol.table.ModuleEntry;
import org.openhab.binding.proaudio.internal.family.bose.protocol.table.ModuleName;
import org.openhab.binding.proaudio.internal.family.bose.protocol.table.Point;
import org.openhab.binding.proaudio.internal.family.bose.protocol.table.SystemTable;
import org.openhab.binding.proaudio.internal.model.Catalog;
import org.openhab.binding.proaudio.internal.model.Message;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.settings.SettingException;
import org.openhab.binding.proaudio.internal.settings.Settings;

/** A ControlSpace ESP. It cannot list its modules or name its model, so the settings alone decide its parameters. */
@NonNullByDefault
public final class EspDriver extends ControlSpaceDriver {
    private final Catalog<Point> catalog;
    private final List<Address> labelChecks = new ArrayList<>();
    private final Identity identity;

    public EspDriver(Settings settings) {
        super(settings, module -> Message.of("bose.unknown-label", module));
        EspSlots slots = new EspSlots(settings);
        identity = new Identity(
                slots.model().map(name -> Map.of(Identity.MODEL, name)).orElse(Map.of()), Map.of());
        List<Parameter<Point>> rows = new ArrayList<>(List.of(SystemTable.preset()));
        rows.addAll(slots.parameters());
        SystemTable.groups(settings).forEach(group -> rows.addAll(SystemTable.group(group, EspSlots.LEVEL)));
        addModules(settings, rows);
        catalog = new Catalog<>(rows);
    }

    @Override
    public Catalog<Point> largestCatalog() {
        return catalog;
    }

    @Override
    public CompletableFuture<?> ping(Exchange exchange) {
        return Requests.read(exchange, Address.PARAMETER_SET);
    }

    @Override
    public Message silence(String peer) {
        return Message.of("bose.esp-silent", peer);
    }

    @Override
    CompletableFuture<Identity> identify(Exchange exchange) {
        return ping(exchange).thenApply(answer -> identity);
    }

    @Override
    Catalog<Point> table(Identity known) {
        return catalog;
    }

    @Override
    List<Address> labelChecks() {
        return labelChecks;
    }

    private void addModules(Settings settings, List<Parameter<Point>> rows) {
        Set<String> ids = new HashSet<>();
        rows.forEach(row -> ids.add(row.group().id()));
        Set<ModuleName> names = new HashSet<>();
        for (String text : ModuleEntry.entries(settings)) {
            ModuleEntry entry = ModuleEntry.parse(text);
            if (!names.add(entry.name())) {
                throw new SettingException(ModuleEntry.SETTING, text, Message.of("bose.label-once"));
            }
            if (!ids.add(entry.group().id())) {
                throw entry.idTaken();
            }
            List<Parameter<Point>> parameters = entry.parameters();
            rows.addAll(parameters);
            // The last parameter also shows whether the module is as large as the user says.
            labelChecks.add(parameters
                    .get(entry.size().isEmpty() ? 0 : parameters.size() - 1)
                    .address()
                    .address());
        }
    }
}
