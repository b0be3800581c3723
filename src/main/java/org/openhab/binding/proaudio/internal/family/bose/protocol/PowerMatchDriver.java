/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.bose.protocol;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.CheckupQuestions;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.DriverContext;
import org.openhab.binding.proaudio.internal.driver.Exchange;
import org.openhab.binding.proaudio.internal.driver.Identity;
import org.openhab.binding.proaudio.internal.driver.Read;
import org.openhab.binding.proaudio.internal.family.bose.protocol.table.AmplifierLayout;
import org.openhab.binding.proaudio.internal.family.bose.protocol.table.PowerMatchTable;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.Address;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.Point;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.Reply;
import org.openhab.binding.proaudio.internal.model.Catalog;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.text.Message;
import org.openhab.binding.proaudio.internal.settings.SettingException;
import org.openhab.binding.proaudio.internal.settings.Settings;

/** A networked PowerMatch amplifier. Its output configuration tells how many channels it has. */
@NonNullByDefault
public final class PowerMatchDriver extends AmplifierDriver {
    static final String CONFIGURATION = "outputConfiguration";

    private static final String OTHER_SERIES = "series";

    private final AlarmMonitor alarms = new AlarmMonitor();
    private final Optional<Integer> inputs;
    private final Optional<Integer> outputs;
    private String configuration = "";

    /** The unit has answered GC on this connection, which no other series does. */
    private boolean isPowerMatch;

    public PowerMatchDriver(Settings settings) {
        super(settings, PowerMatchTable.MAX_CHANNELS, List.of());
        inputs = settings.integer("inputs", 1, PowerMatchTable.MAX_CHANNELS);
        outputs = settings.integer("outputs", 1, PowerMatchTable.MAX_CHANNELS);
    }

    @Override
    public Catalog<Point> largestCatalog() {
        List<String> modes = Collections.nCopies(PowerMatchTable.MAX_CHANNELS, "IN");
        return new PowerMatchTable(layout(modes), modes).catalog();
    }

    @Override
    public Message silence(String peer) {
        return Message.of("bose.amplifier-silent", "PowerMatch", peer);
    }

    @Override
    public List<Read<Point>> plan(List<Parameter<Point>> parameters) {
        List<Read<Point>> reads = new ArrayList<>(super.plan(
                parameters.stream().filter(Predicate.not(AlarmMonitor::covers)).toList()));
        List<Parameter<Point>> aboutAlarms =
                parameters.stream().filter(AlarmMonitor::covers).toList();
        if (!aboutAlarms.isEmpty()) {
            reads.add(0, Read.of(aboutAlarms, alarms::read));
        }
        return reads;
    }

    @Override
    public boolean pushes(Parameter<Point> parameter) {
        return AlarmMonitor.covers(parameter) || super.pushes(parameter);
    }

    @Override
    public CheckupQuestions checkupQuestions() {
        return ControlSpaceCheckupQuestions.ofPowerMatch(this::alarmHistory);
    }

    /** Also resets the fault output. Whatever still holds is raised again. */
    public CompletableFuture<Void> clearAlarms(Exchange exchange) {
        return alarms.clear(exchange);
    }

    @Override
    CompletableFuture<Optional<Identity>> recognise(Exchange exchange, boolean inStandby) {
        alarms.connected();
        isPowerMatch = false;
        return Requests.readOptional(exchange, Address.OUTPUT_CONFIGURATION, inStandby ? 2 : 3)
                .thenApply(answer -> {
                    if (answer.isEmpty() && inStandby) {
                        return Optional.empty();
                    }
                    isPowerMatch = answer.isPresent();
                    configuration = answer.orElseGet(() -> configuration);
                    if (!configuration.isEmpty()) {
                        exchange.context().clearWarning(OTHER_SERIES);
                    } else if (outputs.isPresent()) {
                        exchange.context().warn(OTHER_SERIES, Message.of("bose.no-matrix"));
                    } else {
                        throw ControlException.misconfigured(Message.of("bose.no-powermatch"));
                    }
                    requireChannels("inputs", inputs);
                    requireChannels("outputs", outputs);
                    Map<String, String> told =
                            configuration.isEmpty() ? Map.of() : Map.of(CONFIGURATION, configuration);
                    return Optional.of(new Identity(told, told));
                });
    }

    @Override
    CompletableFuture<Point> locate(Exchange exchange, Parameter<Point> parameter, boolean toWrite) {
        if (isPowerMatch || !PowerMatchTable.differsOnOtherAmplifiers(parameter)) {
            return super.locate(exchange, parameter, toWrite);
        }
        return Requests.read(exchange, Address.OUTPUT_CONFIGURATION).thenApply(answer -> {
            isPowerMatch = true;
            return parameter.address();
        });
    }

    @Override
    Catalog<Point> table(Identity identity) {
        configuration = identity.facts().getOrDefault(CONFIGURATION, "");
        Catalog<Point> catalog = new PowerMatchTable(layout(), modes()).catalog();
        alarms.use(catalog, layout().outputs());
        return catalog;
    }

    @Override
    AmplifierLayout layout() {
        return layout(modes());
    }

    @Override
    void unasked(Reply reply, DriverContext context) {
        if (!alarms.received(reply, context)) {
            super.unasked(reply, context);
        }
    }

    private void requireChannels(String setting, Optional<Integer> wanted) {
        int present = modes().size();
        if (present > 0 && wanted.orElse(present) > present) {
            throw new SettingException(setting, wanted.get(), Message.of("bose.channel-count", present));
        }
    }

    private List<String> modes() {
        return configuration.isEmpty() ? List.of() : List.of(configuration.split(","));
    }

    private AmplifierLayout layout(List<String> modes) {
        int outputCount = outputs.orElse(modes.size());
        return layout(inputs.orElse(modes.isEmpty() ? outputCount : modes.size()), outputCount);
    }
}
