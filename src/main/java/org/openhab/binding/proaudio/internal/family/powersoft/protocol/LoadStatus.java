/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.powersoft.protocol;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.Exchange;

/**
 * Reads READLOADSTATUS. The document does not settle whether its answer starts with a success byte. A misread answer
 * would look like a healthy load, so the layout is first learnt from a call whose two possible answers differ.
 */
@NonNullByDefault
final class LoadStatus {
    private static final Call CALIBRATION = Call.of(Command.READLOADSTATUS, 0, 1);

    private enum Layout {
        WITH_SUCCESS_BYTE,
        BARE,
        UNRECOGNISED;

        static Layout of(Answer calibration) {
            return Stream.of(WITH_SUCCESS_BYTE, BARE)
                    .filter(layout -> layout.normalize(CALIBRATION, calibration).isPresent())
                    .findFirst()
                    .orElseGet(() -> UNRECOGNISED);
        }

        Optional<Answer> normalize(Call call, Answer answer) {
            byte[] got = answer.data();
            byte[] data = this == BARE ? new byte[] {1, got[0], got[1], got[2]} : got;
            boolean echoed = data[0] == 1 && data[1] == call.data()[0] && data[2] == call.data()[1];
            return echoed ? Optional.of(new Answer(answer.command(), answer.cookie(), data)) : Optional.empty();
        }
    }

    private final CallSender caller;
    private @Nullable Layout layout;

    LoadStatus(CallSender caller) {
        this.caller = caller;
    }

    /** Comes before {@link #read}, and asks only the first time. */
    CompletableFuture<Void> learnLayout(Exchange exchange) {
        return layout != null
                ? CompletableFuture.completedFuture(null)
                : caller.read(exchange, CALIBRATION).thenAccept(answer -> layout = Layout.of(answer));
    }

    /** The answer's data is always success, channel, type, status. */
    CompletableFuture<Answer> read(Exchange exchange, Call call) {
        Layout known = layout;
        if (known == null || known == Layout.UNRECOGNISED) {
            return CompletableFuture.failedFuture(unreadable());
        }
        return caller.read(exchange, call)
                .thenApply(answer -> known.normalize(call, answer).orElseThrow(LoadStatus::unreadable));
    }

    private static ControlException unreadable() {
        return ControlException.refused("The amplifier gave no load status in a known form");
    }
}
