/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.console;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.channel.States;
import org.openhab.binding.proaudio.internal.checkup.Checkup;
import org.openhab.binding.proaudio.internal.command.Controllable;
import org.openhab.binding.proaudio.internal.command.DeviceControl;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.handler.CheckupReport;
import org.openhab.binding.proaudio.internal.handler.Commandable;
import org.openhab.binding.proaudio.internal.handler.DeviceHandler;
import org.openhab.binding.proaudio.internal.handler.HandlerContext;
import org.openhab.binding.proaudio.internal.model.Option;
import org.openhab.binding.proaudio.internal.model.Toggle;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.ValueException;
import org.openhab.binding.proaudio.internal.model.View;
import org.openhab.binding.proaudio.internal.model.text.Texts;
import org.openhab.binding.proaudio.internal.settings.IdPattern;
import org.openhab.binding.proaudio.internal.thing.StatusMarkup;
import org.openhab.binding.proaudio.internal.thing.ThingTypes;
import org.openhab.binding.proaudio.internal.zone.ZoneHandler;
import org.openhab.binding.proaudio.internal.zone.Zones;
import org.openhab.binding.proaudio.internal.zone.control.Zone;
import org.openhab.binding.proaudio.internal.zone.control.ZoneChannel;
import org.openhab.core.io.console.Console;
import org.openhab.core.io.console.ConsoleCommandCompleter;
import org.openhab.core.io.console.StringsCompleter;
import org.openhab.core.io.console.extensions.AbstractConsoleCommandExtension;
import org.openhab.core.io.console.extensions.ConsoleCommandExtension;
import org.openhab.core.thing.binding.ThingHandler;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The console command {@code openhab:proaudio}. */
@Component(service = ConsoleCommandExtension.class)
@NonNullByDefault
public final class ProAudioConsole extends AbstractConsoleCommandExtension {
    private static final Duration LISTING_TIME = Duration.ofSeconds(5);
    private static final Duration TIMEOUT = Duration.ofSeconds(30);

    private static final List<String> TAKE_ZONES = List.of("parameters", "get", "set", "adjust");
    private static final Duration PROGRESS_INTERVAL = Duration.ofSeconds(3);

    /** Has the words that follow its name, of which it needs at least {@code required}. */
    private record Subcommand(
            String name, String arguments, int required, String purpose, BiConsumer<List<String>, Console> action) {
        /** One that prints when it is done. */
        Subcommand(
                String name,
                String arguments,
                int required,
                String purpose,
                Function<List<String>, List<String>> lines) {
            this(
                    name,
                    arguments,
                    required,
                    purpose,
                    (words, console) -> lines.apply(words).forEach(console::println));
        }
    }

    private final HandlerContext context;
    private final Zones zones;
    private final List<Subcommand> subcommands;

    @Activate
    public ProAudioConsole(@Reference HandlerContext context, @Reference Zones zones) {
        super(ThingTypes.BINDING_ID, "Inspect and control amplifiers and signal processors.");
        this.context = context;
        this.zones = zones;
        subcommands = List.of(
                new Subcommand(
                        "things",
                        "",
                        0,
                        "list the devices and zones",
                        words -> Reports.things(
                                Stream.<ThingHandler>concat(context.handlers().stream(), zones.handlers().stream())
                                        .toList())),
                new Subcommand(
                        "parameters",
                        "<thing> [<search> ...]",
                        1,
                        "list parameters with range and value",
                        this::parameters),
                new Subcommand("get", "<thing> <channel>", 2, "read a parameter", this::get),
                new Subcommand("set", "<thing> <channel> <value>", 3, "write a parameter", this::set),
                new Subcommand("adjust", "<thing> <channel> <decibels>", 3, "move a fader by that much", this::adjust),
                new Subcommand(
                        "statistics",
                        "<thing>",
                        1,
                        "show the counters of the link",
                        words -> Reports.statistics(device(words))),
                new Subcommand(
                        "frames",
                        "<thing>",
                        1,
                        "show the last frames, for a bug report",
                        words -> Reports.frames(handler(words.get(0)).getThing(), device(words))),
                new Subcommand(
                        "checkup",
                        "<thing>",
                        1,
                        "ask each kind of question, for a bug report; writes nothing",
                        this::checkUp));
    }

    @Override
    public List<String> getUsages() {
        return subcommands.stream().map(this::usage).toList();
    }

    @Override
    public void execute(String[] arguments, Console console) {
        Optional<Subcommand> chosen = arguments.length == 0 ? Optional.empty() : subcommand(arguments[0]);
        if (chosen.isEmpty()) {
            printUsage(console);
        } else if (arguments.length <= chosen.get().required()) {
            console.printUsage(usage(chosen.get()));
        } else {
            try {
                chosen.get().action().accept(List.of(arguments).subList(1, arguments.length), console);
            } catch (ControlException | ValueException e) {
                console.println("Error: " + e.getMessage());
            }
        }
    }

    @Override
    public @Nullable ConsoleCommandCompleter getCompleter() {
        return (arguments, index, position, candidates) -> new StringsCompleter(completions(arguments, index), false)
                .complete(arguments, index, position, candidates);
    }

    /**
     * openHAB's Karaf console keeps every extension that it was ever given as a key, and with it that copy of the
     * binding's classes. Equal keys leave it only the first.
     */
    @Override
    public boolean equals(@Nullable Object other) {
        return other != null && other.getClass().getName().equals(getClass().getName());
    }

    @Override
    public int hashCode() {
        return getClass().getName().hashCode();
    }

    private List<String> completions(String[] arguments, int index) {
        if (index == 0) {
            return subcommands.stream().map(Subcommand::name).toList();
        }
        Optional<Subcommand> chosen = subcommand(arguments[0]);
        if (chosen.isEmpty() || index > chosen.get().required()) {
            return List.of();
        }
        if (index == 1) {
            boolean takesZones = TAKE_ZONES.contains(chosen.get().name());
            return Stream.concat(
                            context.handlers().stream()
                                    .flatMap(ProAudioConsole::names)
                                    .filter(name -> matching(name).size() == 1),
                            zones.handlers().stream().filter(zone -> takesZones).flatMap(ProAudioConsole::names))
                    .distinct()
                    .toList();
        }
        Stream<String> ofDevices = matching(arguments[1]).stream()
                .flatMap(handler -> handler.device().stream())
                .flatMap(device -> index == 2
                        ? device.catalog().views().stream().map(View::id)
                        : device.catalog().view(arguments[2]).stream()
                                .flatMap(view -> valuesOf(view, device.options(view.parameter()))));
        Stream<String> ofZone = zoneNamed(arguments[1]).flatMap(ZoneHandler::zone).stream()
                .flatMap(zone -> index == 2
                        ? channelsOf(zone).map(View::id)
                        : zone.find(arguments[2]).stream()
                                .flatMap(view -> valuesOf(view, Reports.optionsOf(zone, view))));
        return Stream.concat(ofDevices, ofZone).toList();
    }

    /** A name that is both a zone's and a device's lists the device; the zone then goes by its UID. */
    private List<String> parameters(List<String> words) {
        Optional<Zone> zone = zoneNamed(words.get(0))
                .filter(any -> matching(words.get(0)).isEmpty())
                .map(ZoneHandler::runningZone);
        List<IdPattern> search = words.stream()
                .skip(1)
                .map(word -> new IdPattern("*" + word + "*"))
                .toList();
        List<View> views = zone.map(ProAudioConsole::channelsOf)
                .orElseGet(() -> device(words).catalog().views().stream())
                .filter(view -> search.stream()
                        .allMatch(word -> word.matches(view.id()) || word.matches(Texts.normalize(view.label()))))
                .toList();
        if (views.isEmpty()) {
            return List.of("No parameter matches.");
        }
        if (zone.isPresent()) {
            return Reports.channels(zone.get(), views);
        }
        DeviceControl<?> device = device(words);
        Map<String, Value> read = device.status().isOnline()
                ? await(device.read(views.stream().map(View::id).toList(), LISTING_TIME))
                : Map.of();
        return Reports.parameters(device, views, read);
    }

    private List<String> get(List<String> words) {
        Controllable target = target(words);
        return shown(target, words.get(1), await(target.get(words.get(1))));
    }

    private List<String> set(List<String> words) {
        Controllable target = target(words);
        Commandable handler = zone(words).<Commandable>map(Function.identity()).orElseGet(() -> handler(words.get(0)));
        return shown(target, words.get(1), await(handler.send(words.get(1), value(words))));
    }

    private List<String> adjust(List<String> words) {
        Controllable target = target(words);
        return shown(target, words.get(1), await(target.adjust(words.get(1), States.changeOf(value(words)))));
    }

    private Controllable target(List<String> words) {
        return zone(words).<Controllable>map(ZoneHandler::runningZone).orElseGet(() -> device(words));
    }

    /** A zone may have the name of a device, whose ids all have a {@code #}. */
    private Optional<ZoneHandler> zone(List<String> words) {
        return zoneNamed(words.get(0))
                .filter(zone ->
                        !words.get(1).contains("#") || matching(words.get(0)).isEmpty());
    }

    private Optional<ZoneHandler> zoneNamed(String name) {
        return zones.handlers().stream().filter(zone -> isNamed(zone, name)).findFirst();
    }

    private void checkUp(List<String> words, Console console) {
        CheckupReport report = handler(words.get(0)).checkUp();
        for (long turns = Checkup.LONGEST.dividedBy(PROGRESS_INTERVAL); turns > 0; turns--) {
            try {
                ControlException.await(report.text(), PROGRESS_INTERVAL).lines().forEach(console::println);
                return;
            } catch (ControlException e) {
                if (e.reason() != ControlException.Reason.TIMEOUT
                        || Thread.currentThread().isInterrupted()) {
                    throw e;
                }
                console.println(report.progress().get());
            }
        }
        throw ControlException.refused("The check-up did not end");
    }

    private DeviceControl<?> device(List<String> words) {
        DeviceHandler<?> handler = handler(words.get(0));
        return handler.device()
                .orElseThrow(() -> ControlException.refused(uid(handler) + " is not running: "
                        + Optional.of(StatusMarkup.plainText(handler.getThing().getStatusInfo()))
                                .filter(text -> !text.isEmpty())
                                .orElse("its bridge is offline")));
    }

    private DeviceHandler<?> handler(String name) {
        List<DeviceHandler<?>> found = matching(name);
        if (found.isEmpty() && zoneNamed(name).isPresent()) {
            throw ControlException.refused("'" + name + "' is a zone; this command takes one of its devices");
        }
        if (found.isEmpty()) {
            throw ControlException.refused("There is no device thing '" + name + "'; the command 'things' lists them");
        }
        if (found.size() > 1) {
            throw ControlException.refused("'" + name + "' could be any of "
                    + found.stream().map(ProAudioConsole::uid).collect(Collectors.joining(", ")));
        }
        return found.get(0);
    }

    private List<DeviceHandler<?>> matching(String name) {
        return context.handlers().stream()
                .filter(handler -> isNamed(handler, name))
                .toList();
    }

    private Optional<Subcommand> subcommand(String name) {
        return subcommands.stream()
                .filter(candidate -> candidate.name().equalsIgnoreCase(name))
                .findFirst();
    }

    private String usage(Subcommand subcommand) {
        return buildCommandUsage((subcommand.name() + " " + subcommand.arguments()).strip(), subcommand.purpose());
    }

    /** A thing goes by its UID, or by the last part of it. */
    private static boolean isNamed(ThingHandler handler, String name) {
        return uid(handler).equals(name) || handler.getThing().getUID().getId().equalsIgnoreCase(name);
    }

    private static String value(List<String> words) {
        return String.join(" ", words.subList(2, words.size()));
    }

    private static List<String> shown(Controllable target, String id, Value value) {
        Columns line = new Columns();
        target.find(id).ifPresent(view -> line.add(view.id(), view.scale().format(value)));
        return line.lines();
    }

    private static Stream<String> valuesOf(View view, List<Option> options) {
        return view.scale() instanceof Toggle
                ? Stream.of("ON", "OFF", "TOGGLE")
                : options.stream().map(Option::value);
    }

    private static Stream<View> channelsOf(Zone zone) {
        return Stream.of(ZoneChannel.values()).flatMap(channel -> zone.view().view(channel).stream());
    }

    private static Stream<String> names(ThingHandler handler) {
        return Stream.of(uid(handler), handler.getThing().getUID().getId());
    }

    private static String uid(ThingHandler handler) {
        return handler.getThing().getUID().getAsString();
    }

    private static <T> T await(CompletableFuture<T> future) {
        return ControlException.await(future, TIMEOUT);
    }
}
