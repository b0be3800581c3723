/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.bose.protocol;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.CheckupQuestions;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.Exchange;
import org.openhab.binding.proaudio.internal.driver.Identity;
import org.openhab.binding.proaudio.internal.driver.retry.Retry;
import org.openhab.binding.proaudio.internal.family.bose.protocol.table.AmplifierLayout;
import org.openhab.binding.proaudio.internal.family.bose.protocol.table.PowerShareTable;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.Address;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.Point;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.Reply;
import org.openhab.binding.proaudio.internal.model.Catalog;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.text.Message;
import org.openhab.binding.proaudio.internal.settings.IdPattern;
import org.openhab.binding.proaudio.internal.settings.Settings;

/** A PowerShare PS404D or PS604D amplifier. It reports no alarms, but keeps a log of them. */
@NonNullByDefault
public final class PowerShareDriver extends AmplifierDriver {
    private static final String NUMBERING = "numbering";

    private final boolean wantsCrossPoints;

    /** Whether it had the module that only this series has, when it last answered. */
    private boolean hasSignature;

    public PowerShareDriver(Settings settings) {
        super(settings, PowerShareTable.CHANNELS, List.of(PowerShareTable.CROSS_POINTS));
        List<Parameter<Point>> crossPoints = PowerShareTable.CROSS_POINTS.union();
        wantsCrossPoints = settings.list("extraChannels").stream()
                .map(IdPattern::new)
                .anyMatch(pattern -> crossPoints.stream().map(Parameter::id).anyMatch(pattern::matches));
    }

    @Override
    public Catalog<Point> largestCatalog() {
        return PowerShareTable.catalog(layout(), PowerShareTable.CROSS_POINTS.union());
    }

    @Override
    public CompletableFuture<Identity> connect(Exchange exchange) {
        return super.connect(exchange).thenApply(identity -> {
            if (wantsCrossPoints
                    && tellsOfItself()
                    && PowerShareTable.CROSS_POINTS.given(identity.facts()).isEmpty()) {
                exchange.context().warn(NUMBERING, Message.of("bose.no-cross-points"));
            } else {
                exchange.context().clearWarning(NUMBERING);
            }
            return identity;
        });
    }

    @Override
    public Message silence(String peer) {
        return Message.of("bose.amplifier-silent", "PowerShare", peer);
    }

    @Override
    public CheckupQuestions checkupQuestions() {
        return ControlSpaceCheckupQuestions.ofPowerShare(
                this::alarmHistory, variantsFound("Numbering of the cross-points"));
    }

    /**
     * The labels come from second-hand sources, so a missing label alone does not make this another kind of amplifier.
     */
    @Override
    CompletableFuture<Optional<Identity>> recognise(Exchange exchange, boolean inStandby) {
        return Retry.unlessSilent(exchange.ask(Requests.briefly(Requests.moduleQuery(PowerShareTable.SIGNATURE))))
                .thenCompose(reply -> {
                    if (reply.isEmpty() && inStandby) {
                        return CompletableFuture.completedFuture(Optional.empty());
                    }
                    if (reply.isEmpty() && hasSignature) {
                        // The link is at fault, and ruling out other series would keep owed mutes waiting for 10 s.
                        throw ControlException.timeout();
                    }
                    hasSignature = reply.filter(Reply.Value.class::isInstance).isPresent();
                    CompletableFuture<?> checked = hasSignature
                            ? CompletableFuture.allOf()
                            : ruleOut(exchange, Address.OUTPUT_CONFIGURATION, Message.of("bose.is-powermatch"))
                                    .thenCompose(done ->
                                            ruleOut(exchange, Address.FAULT, Message.of("bose.is-powersharex")));
                    return checked.thenApply(done -> Optional.of(Identity.UNKNOWN));
                });
    }

    @Override
    Catalog<Point> table(Identity identity) {
        return PowerShareTable.catalog(layout(), PowerShareTable.CROSS_POINTS.parameters(identity.facts()));
    }

    @Override
    AmplifierLayout layout() {
        return layout(PowerShareTable.CHANNELS, PowerShareTable.CHANNELS);
    }

    private static CompletableFuture<Void> ruleOut(Exchange exchange, Address unknownToPowerShare, Message advice) {
        return Requests.readOptional(exchange, unknownToPowerShare, 2).thenAccept(answer -> {
            if (answer.isPresent()) {
                throw ControlException.misconfigured(advice);
            }
        });
    }
}
