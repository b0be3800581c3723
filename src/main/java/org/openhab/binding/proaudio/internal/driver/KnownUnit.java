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
 * The unit that a thing keeps to: the one that its setting names, else the one that it met last. Another unit may be
 * given its address, and must not get its commands.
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

    /** {@code asTold} writes a typed address as the driver does, or throws a {@code SettingException}. */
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
     * Throws what takes the thing offline, unless the unit that answers may be controlled.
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
