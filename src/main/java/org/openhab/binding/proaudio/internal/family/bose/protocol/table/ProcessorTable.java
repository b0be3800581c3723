/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.bose.protocol.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.Address;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.ModuleName;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.Point;
import org.openhab.binding.proaudio.internal.model.Catalog;
import org.openhab.binding.proaudio.internal.model.Group;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.text.Message;
import org.openhab.binding.proaudio.internal.settings.SettingException;
import org.openhab.binding.proaudio.internal.settings.Settings;

/** The parameters of a processor. It can neither list its modules nor name its model, so the settings must. */
@NonNullByDefault
public final class ProcessorTable {
    private final Optional<ProcessorModel> model;
    private final List<Parameter<Point>> system = new ArrayList<>();
    private final List<Module> modules = new ArrayList<>();

    private record Module(ModuleEntry entry, List<Parameter<Point>> fixed, Optional<ModuleVariants> variants) {
        List<Parameter<Point>> rows(Function<ModuleVariants, List<Parameter<Point>>> choice) {
            return Stream.concat(fixed.stream(), variants.map(choice).orElseGet(List::of).stream())
                    .toList();
        }
    }

    public ProcessorTable(Settings settings) {
        model = ProcessorModel.of(settings);
        if (model.filter(ProcessorModel::isCsp).isEmpty()) {
            system.add(SystemTable.preset());
        }
        system.addAll(new EspSlots(model, settings).parameters());
        system.addAll(Groups.of(settings).parameters(EspSlots.LEVEL));
        system.addAll(Groups.rooms(settings));
        addModules(settings);
    }

    public Optional<ProcessorModel> model() {
        return model;
    }

    public boolean isCsp() {
        return model.map(ProcessorModel::isCsp)
                .orElseGet(
                        () -> modules.stream().anyMatch(module -> module.entry().kind() == ModuleKind.AREA));
    }

    /** Whether the settings name anything to control. */
    public boolean isBare() {
        return modules.isEmpty() && system.stream().allMatch(row -> row.role() == Role.PRESET);
    }

    public List<ModuleVariants> variants() {
        return modules.stream().flatMap(module -> module.variants().stream()).toList();
    }

    public Catalog<Point> catalog(Map<String, String> facts) {
        return catalog(variants -> variants.parameters(facts));
    }

    public Catalog<Point> largestCatalog() {
        return catalog(ModuleVariants::union);
    }

    /** An address in each module. Where a size is given it is the last, which shows whether the module is so large. */
    public List<Address> labelChecks(Map<String, String> facts) {
        List<Address> checks = new ArrayList<>();
        for (Module module : modules) {
            List<Parameter<Point>> rows =
                    module.fixed().isEmpty() ? module.rows(variants -> variants.parameters(facts)) : module.fixed();
            checks.add(rows.get(module.entry().size().isEmpty() ? 0 : rows.size() - 1)
                    .address()
                    .address());
        }
        return checks;
    }

    private Catalog<Point> catalog(Function<ModuleVariants, List<Parameter<Point>>> choice) {
        List<Parameter<Point>> rows = new ArrayList<>(system);
        modules.forEach(module -> rows.addAll(module.rows(choice)));
        return new Catalog<>(rows);
    }

    private void addModules(Settings settings) {
        Set<String> ids = new HashSet<>(Set.of(Group.DEVICE.id()));
        system.forEach(row -> ids.add(row.group().id()));
        Set<ModuleName> names = new HashSet<>();
        for (String text : ModuleEntry.entries(settings)) {
            ModuleEntry entry = ModuleEntry.parse(text);
            Module module = new Module(entry, entry.parameters(), entry.variants());
            List<ModuleName> own = module.rows(ModuleVariants::union).stream()
                    .map(row -> Objects.requireNonNull(row.address().address().module()))
                    .distinct()
                    .toList();
            if (!own.stream().allMatch(names::add)) {
                throw new SettingException(ModuleEntry.SETTING, text, Message.of("bose.label-once"));
            }
            if (!ids.add(entry.group().id())) {
                throw entry.idTaken();
            }
            modules.add(module);
        }
    }
}
