/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.command;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.model.Fader;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.View;

/** Words a write that was not taken for the channel that the user gave, since the queue knows only parameters. */
@NonNullByDefault
final class Mismatches {
    private Mismatches() {}

    /**
     * @param asked undefined for a step or a toggle
     * @param show turns a value of the parameter into one of the view
     */
    static ControlException inTermsOf(View view, Value asked, ControlException failure, UnaryOperator<Value> show) {
        Optional<ControlException.Mismatch> mismatch = failure.mismatch();
        if (mismatch.isEmpty()) {
            return failure;
        }
        Value sent = mismatch.get().wanted();
        return ControlException.notTaken(
                mismatch.get(),
                describe(view, asked.isDefined() ? asked : show.apply(sent), sent),
                held -> view.scale().format(show.apply(held)));
    }

    /** A level may have been capped, rounded or worked out from a percentage. */
    private static String describe(View view, Value asked, Value sent) {
        String text = view.scale().format(asked);
        return view.parameter().scale() instanceof Fader fader
                        && !fader.format(sent).equals(text)
                ? text + " (sent as " + fader.format(sent) + ")"
                : text;
    }
}
