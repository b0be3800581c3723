/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.driver;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.text.Message;
import org.openhab.binding.proaudio.internal.model.text.Texts;
import org.openhab.binding.proaudio.internal.settings.Settings;

/**
 * The serial number or MAC address that a thing expects: the configured one, else the one seen last. If another unit
 * gets the same IP address, it must not get the thing's commands.
 */
@NonNullByDefault
public final class KnownUnit {
    private static final String ANY = "any";

    private final String property;
    private final Message term;
    private final boolean takesAny;
    private final Optional<String> configured;
    private Optional<String> met = Optional.empty();

    private KnownUnit(String property, Message term, Settings settings, UnaryOperator<String> asTold) {
        this.property = property;
        this.term = term;
        takesAny = settings.text(property).filter(KnownUnit::meansAny).isPresent();
        configured = takesAny ? Optional.empty() : settings.entry(property).map(asTold);
    }

    public static KnownUnit bySerialNumber(Settings settings) {
        return new KnownUnit(Identity.SERIAL_NUMBER, Message.of("unit.serial-number"), settings, typed -> typed);
    }

    /**
     * {@code asTold} converts an address that the user typed to the driver's format, or throws a {@code
     * SettingException}.
     */
    public static KnownUnit byMacAddress(Settings settings, UnaryOperator<String> asTold) {
        return new KnownUnit(Identity.MAC_ADDRESS, Message.of("unit.mac-address"), settings, asTold);
    }

    /** Whether a setting's text turns the check off. */
    public static boolean meansAny(String typed) {
        return ANY.equals(Texts.normalize(typed));
    }

    /** The unit that the setting names. */
    public Optional<String> configured() {
        return configured;
    }

    /**
     * Throws a {@link ControlException}, which takes the thing offline, if the unit that answers is not the expected
     * one.
     *
     * @param told empty if the unit did not say who it is
     */
    public void require(Optional<String> told) {
        expected().ifPresent(known -> {
            String found = told.orElseThrow(() ->
                    ControlException.absent(Message.of("unit.unnamed", term, known, new Message.Setting(property))));
            if (!comparable(found).equals(comparable(known))) {
                throw ControlException.misconfigured(
                        Message.of("unit.stranger", term, found, known, new Message.Setting(property)));
            }
        });
    }

    public void remember(Identity identity) {
        Optional<String> earlier = met;
        met = Optional.ofNullable(identity.properties().get(property)).or(() -> earlier);
    }

    /** Empty where any unit will do. */
    public Optional<String> expected() {
        return takesAny ? Optional.empty() : configured.or(() -> met);
    }

    private static String comparable(String id) {
        return Texts.normalize(id).replace(" ", "");
    }
}
