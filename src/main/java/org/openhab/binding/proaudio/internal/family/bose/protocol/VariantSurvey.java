/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.bose.protocol;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.DriverContext;
import org.openhab.binding.proaudio.internal.driver.Exchange;
import org.openhab.binding.proaudio.internal.driver.Identity;
import org.openhab.binding.proaudio.internal.driver.Request;
import org.openhab.binding.proaudio.internal.driver.retry.Retry;
import org.openhab.binding.proaudio.internal.family.bose.protocol.table.ModuleVariants;
import org.openhab.binding.proaudio.internal.family.bose.protocol.table.Variant;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.Address;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.ModuleName;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.Point;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.Reply;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.text.Message;

/** Finds out by reading which table a module has, and lets nothing reach the module before that is known. */
@NonNullByDefault
final class VariantSurvey {
    /** Going online with a new design closes a TCP session, but goes unseen on RS-232. */
    private static final Duration TRUSTED_FOR_WRITES = Duration.ofSeconds(1);

    private static final Duration TRUSTED_FOR_READS = Duration.ofSeconds(30);

    private static final Duration TIMEOUT = Duration.ofSeconds(1);

    private record Finding(Variant variant, long time) {}

    private final List<ModuleVariants> modules;
    private final Map<String, ModuleVariants> byParameter = new HashMap<>();
    private final Map<ModuleName, Finding> findings = new HashMap<>();
    private final Map<String, String> facts = new HashMap<>();
    private Map<String, String> factsOfCatalog = Map.of();

    VariantSurvey(List<ModuleVariants> modules) {
        this.modules = modules;
        modules.forEach(module -> module.union().forEach(parameter -> byParameter.put(parameter.id(), module)));
    }

    void use(Identity identity) {
        factsOfCatalog = identity.facts();
        for (ModuleVariants module : modules) {
            Optional.ofNullable(factsOfCatalog.get(module.fact())).ifPresent(name -> facts.put(module.fact(), name));
        }
    }

    /** What was found last, also before a restart. It is kept when the unit does not answer. */
    Map<String, String> facts() {
        return Map.copyOf(facts);
    }

    Stream<String> findings() {
        return modules.stream()
                .map(ModuleVariants::module)
                .map(module -> module + ": "
                        + Optional.ofNullable(findings.get(module))
                                .map(finding -> finding.variant().name())
                                .orElseGet(() -> "none shown"));
    }

    void forget() {
        findings.clear();
    }

    CompletableFuture<Void> survey(Exchange exchange) {
        return exchange.each(
                modules,
                module -> identify(exchange, module, Requests::briefly).handle((found, failure) -> {
                    ControlException cause = failure == null ? null : ControlException.of(failure);
                    if (cause != null && cause.reason() == ControlException.Reason.DISCONNECTED) {
                        throw cause;
                    }
                    return true;
                }));
    }

    /** Whether the catalog has the parameter where the unit has it. */
    boolean isCertain(Parameter<Point> parameter) {
        ModuleVariants module = byParameter.get(parameter.id());
        Finding finding = module == null ? null : findings.get(module.module());
        return module == null || finding != null && isShown(module, finding.variant());
    }

    /** The parameter's place on this unit. If the catalog has another variant, it is made anew. */
    CompletableFuture<Point> locate(Exchange exchange, Parameter<Point> parameter, boolean toWrite) {
        ModuleVariants module = byParameter.get(parameter.id());
        if (module == null) {
            return CompletableFuture.completedFuture(parameter.address());
        }
        Finding finding = findings.get(module.module());
        CompletableFuture<Variant> found = finding != null
                        && (!module.byDesign() || isFresh(finding, exchange, parameter, toWrite))
                ? CompletableFuture.completedFuture(finding.variant())
                : identify(exchange, module, request -> request.within(TIMEOUT).tried(2))
                        .thenApply(variant -> {
                            if (!isShown(module, variant)) {
                                exchange.context().reconnect();
                            }
                            return variant;
                        });
        return found.thenApply(variant -> variant.parameter(parameter.id())
                .orElseThrow(() -> ControlException.refused("\"" + module.module() + "\" is of the " + variant.name()
                        + " kind, which has no " + parameter.name()))
                .address());
    }

    /**
     * No new check goes before the write of a level: it is harmless in another variant, and may be based on a read that
     * would go stale meanwhile.
     */
    private static boolean isFresh(Finding finding, Exchange exchange, Parameter<Point> parameter, boolean toWrite) {
        long age = exchange.context().nanoTime() - finding.time();
        return toWrite
                ? parameter.role() == Role.GAIN || age < TRUSTED_FOR_WRITES.toNanos()
                : age < TRUSTED_FOR_READS.toNanos();
    }

    private boolean isShown(ModuleVariants module, Variant variant) {
        return module.given(factsOfCatalog).map(Variant::name).equals(Optional.of(variant.name()));
    }

    private CompletableFuture<Variant> identify(
            Exchange exchange, ModuleVariants module, UnaryOperator<Request<Reply>> timing) {
        // The likeliest goes first, since a unit may meet the others' marks with silence.
        List<Variant> candidates = Stream.concat(module.given(facts).stream(), module.all().stream())
                .toList();
        Inquiry inquiry = new Inquiry(exchange, timing);
        return inquiry.firstThatFits(candidates).thenApply(fitting -> {
            String topic = "variant " + module.module();
            DriverContext context = exchange.context();
            if (fitting.isPresent()) {
                findings.put(module.module(), new Finding(fitting.get(), context.nanoTime()));
                facts.put(module.fact(), fitting.get().name());
                context.clearWarning(topic);
                return fitting.get();
            }
            inquiry.requireAnswers(module.module());
            findings.remove(module.module());
            if (module.byDesign()) {
                context.warn(topic, Message.of("bose.unknown-variant", module.module()));
            } else {
                facts.remove(module.fact());
            }
            throw ControlException.refused(
                    "\"" + module.module() + "\" answers as no module of its kind does, so it is left alone");
        });
    }

    /** Asks for each mark once, and only as far as needed. */
    private static final class Inquiry {
        private final Exchange exchange;
        private final UnaryOperator<Request<Reply>> timing;
        private final Map<Address, Optional<Reply>> replies = new HashMap<>();

        Inquiry(Exchange exchange, UnaryOperator<Request<Reply>> timing) {
            this.exchange = exchange;
            this.timing = timing;
        }

        CompletableFuture<Optional<Variant>> firstThatFits(List<Variant> candidates) {
            if (candidates.isEmpty()) {
                return CompletableFuture.completedFuture(Optional.empty());
            }
            return allFit(candidates.get(0).marks())
                    .thenCompose(fit -> fit
                            ? CompletableFuture.completedFuture(Optional.of(candidates.get(0)))
                            : firstThatFits(candidates.subList(1, candidates.size())));
        }

        /** Silence or an unknown label says nothing about the module. */
        void requireAnswers(ModuleName module) {
            for (Optional<Reply> reply : replies.values()) {
                if (reply.orElseThrow(ControlException::timeout).isNak(Reply.Nak.UNKNOWN_LABEL)) {
                    Requests.unlessRefused(reply.get(), "\"" + module + "\"");
                }
            }
        }

        private CompletableFuture<Boolean> allFit(List<Variant.Mark> marks) {
            if (marks.isEmpty()) {
                return CompletableFuture.completedFuture(true);
            }
            Variant.Mark mark = marks.get(0);
            return reply(mark.address())
                    .thenCompose(
                            reply -> reply.filter(answer -> fits(mark, answer)).isPresent()
                                    ? allFit(marks.subList(1, marks.size()))
                                    : CompletableFuture.completedFuture(false));
        }

        private static boolean fits(Variant.Mark mark, Reply reply) {
            return reply instanceof Reply.Value value
                    ? mark.holds().test(value.text())
                    : !mark.exists() && !reply.isNak(Reply.Nak.UNKNOWN_LABEL);
        }

        /** A NAK may be the late answer to another request, so only a second one counts. */
        private CompletableFuture<Optional<Reply>> reply(Address address) {
            Optional<Reply> known = replies.get(address);
            if (known != null) {
                return CompletableFuture.completedFuture(known);
            }
            Request<Reply> request = timing.apply(Requests.moduleQuery(address));
            return Retry.unlessSilent(exchange.ask(request)
                            .thenCompose(reply -> reply instanceof Reply.Nak
                                    ? exchange.ask(request)
                                    : CompletableFuture.completedFuture(reply)))
                    .thenApply(reply -> {
                        replies.put(address, reply);
                        return reply;
                    });
        }
    }
}
