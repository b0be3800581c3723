/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.ashlyne.protocol.wire;

import java.util.Set;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.DriverContext;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.Credentials;
import org.openhab.binding.proaudio.internal.model.text.Message;
import org.openhab.binding.proaudio.internal.model.text.Texts;
import org.openhab.binding.proaudio.internal.settings.SettingException;
import org.openhab.binding.proaudio.internal.settings.Settings;

/** What a write needs besides its options, and what its acknowledgment means. It outlasts a reconnection. */
@NonNullByDefault
public final class Login {
    private static final String TOPIC = "login";
    private static final int ACCEPTED = 1;
    private static final int DENIED = 2;
    private static final int NO_RESOURCES = 3;
    private static final int DSP_ERROR = 4;
    private static final int BULK_UPDATE = 5;
    private static final int BUFFERED = 16;

    private final Credentials credentials;
    private int number;

    public Login(Credentials credentials) {
        this.credentials = credentials;
    }

    public static Login of(Settings settings) {
        String username = settings.text("username").orElse(Credentials.DEFAULT.username());
        String password = settings.verbatim("password").orElse("");
        if (!Credentials.fits(username)) {
            throw new SettingException("username", username, Message.of("ashly-ne.username"));
        }
        if (!Credentials.fits(password)) {
            throw new SettingException(Message.of("ashly-ne.password"));
        }
        String builtIn = Texts.normalize(username);
        return new Login(new Credentials(Set.of("default", "admin").contains(builtIn) ? builtIn : username, password));
    }

    public Credentials credentials() {
        return credentials;
    }

    public int nextNumber() {
        number = number + 1 & 0xFFFF;
        return number;
    }

    /** The default user may be meant for watching only. */
    public boolean isWorthChecking() {
        return !credentials.username().equals(Credentials.DEFAULT.username());
    }

    /** Throws unless the unit took the message, which still does not prove that it knew the option. */
    public void judge(Frames.Acknowledgment acknowledgment, boolean hadOptions, DriverContext context) {
        switch (acknowledgment.status()) {
            case ACCEPTED, BUFFERED -> {
                if (hadOptions) {
                    context.clearWarning(TOPIC);
                }
            }
            case DENIED -> {
                if (!hadOptions) {
                    throw ControlException.misconfigured(Message.of("ashly-ne.refused", credentials.username()));
                }
                // Rights are given function by function, so the next command may well be taken.
                Message denial = Message.of("ashly-ne.denied", credentials.username());
                context.warn(TOPIC, denial);
                throw ControlException.refused(denial.toString());
            }
            case NO_RESOURCES -> throw ControlException.refused("The unit's DSP has no capacity left for this");
            case DSP_ERROR ->
                throw ControlException.refused("The unit's DSP reports the error " + acknowledgment.errorBytes());
            case BULK_UPDATE -> throw ControlException.refused("The unit is busy with a bulk update");
            default ->
                throw ControlException.refused("The unit answered with the unknown status " + acknowledgment.status());
        }
    }
}
