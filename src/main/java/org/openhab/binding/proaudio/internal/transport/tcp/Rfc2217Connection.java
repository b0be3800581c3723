/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.transport.tcp;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.model.text.Message;
import org.openhab.binding.proaudio.internal.transport.Connection;
import org.openhab.binding.proaudio.internal.transport.GuardedListener;
import org.openhab.binding.proaudio.internal.transport.IoLoop;

/**
 * A port of a serial server, reached by RFC 2217. It counts as open once the server has confirmed the speed, and
 * has named no other format than 8N1 without flow control.
 */
@NonNullByDefault
public final class Rfc2217Connection implements Connection {
    private static final Duration NEGOTIATION_TIMEOUT = Duration.ofMillis(2500);
    private static final int BINARY = 0;
    private static final int SUPPRESS_GO_AHEAD = 3;
    private static final int COM_PORT = 44;
    private static final int SET_BAUD_RATE = 1;
    private static final int SET_DATA_SIZE = 2;
    private static final int SET_PARITY = 3;
    private static final int SET_STOP_SIZE = 4;
    private static final int SET_CONTROL = 5;
    private static final int SUSPEND = 8;
    private static final int RESUME = 9;

    /** A server's commands are the client's plus this. */
    private static final int FROM_SERVER = 100;

    private static final byte DATA_BITS = 8;
    private static final byte NO_PARITY = 1;
    private static final byte ONE_STOP_BIT = 1;
    private static final byte NO_FLOW_CONTROL = 1;

    /** Answers to SET-CONTROL that name XON/XOFF or a handshake line. Its other answers tell the state of a signal. */
    private static final Set<Integer> FLOW_CONTROLS = Set.of(2, 3, 15, 16, 17, 18, 19);

    /** A server may report its real baud rate, not the nominal one. A UART tolerates 2 %. */
    private static final double SPEED_TOLERANCE = 0.02;

    /**
     * All that is sent before the peer has shown that it speaks Telnet, since a raw server would pass it on. To a MIDI
     * device the NOP is a time code, whose one data byte is the option, so running status cannot make a command of it.
     */
    private static final byte[] OFFER = {
        (byte) TelnetStream.IAC, (byte) TelnetStream.NOP, (byte) TelnetStream.IAC, (byte) TelnetStream.WILL, COM_PORT
    };

    private final IoLoop loop;
    private final TcpConnection tcp;
    private final int baudRate;
    private final GuardedListener listener;
    private volatile @Nullable Session session;
    private volatile boolean ready;

    public Rfc2217Connection(IoLoop loop, String host, int port, int baudRate) {
        this.loop = loop;
        this.baudRate = baudRate;
        tcp = TcpConnection.toTelnetServer(loop, host, port);
        listener = new GuardedListener(loop);
    }

    @Override
    public Medium medium() {
        return Medium.SERIAL;
    }

    @Override
    public boolean hasSessions() {
        return true;
    }

    @Override
    public String peer() {
        return "rfc2217://" + tcp.peer();
    }

    @Override
    public int localPort() {
        return 0;
    }

    @Override
    public void open(Listener newListener) {
        if (!listener.begin(newListener)) {
            return;
        }
        tcp.open(new Listener() {
            @Override
            public void opened() {
                Session started = new Session();
                session = started;
                started.begin();
            }

            @Override
            public void received(byte[] bytes) {
                Optional.ofNullable(session).ifPresent(current -> current.stream.accept(bytes));
            }

            @Override
            public void closed(Message cause) {
                ready = false;
                session = null;
                listener.closed(cause);
            }
        });
    }

    @Override
    public void send(byte[] frame) {
        Session current = session;
        if (ready && current != null) {
            current.output.send(TelnetStream.escape(frame));
        }
    }

    @Override
    public Duration lag() {
        Session current = session;
        return current == null ? Duration.ZERO : current.output.lag();
    }

    @Override
    public void reset() {
        tcp.reset();
    }

    @Override
    public void close() {
        listener.end();
        tcp.close();
    }

    /** Runs on the loop. */
    private final class Session implements TelnetStream.Listener {
        private final TelnetStream stream = new TelnetStream(this);

        /** The negotiation commands sent so far. None is sent twice, which prevents a loop of acknowledgments. */
        private final Set<List<Integer>> said = new HashSet<>(Set.of(List.of(TelnetStream.WILL, COM_PORT)));

        private final SuspendableOutput output = new SuspendableOutput(loop, tcp::send, this::stalled);

        /** The commands whose latest answer names another value than the one asked for. */
        private final Set<Integer> refused = new HashSet<>();

        private boolean speedConfirmed;
        private boolean speedAsked;
        private boolean givenUp;

        void begin() {
            tcp.send(OFFER);
            loop.schedule(NEGOTIATION_TIMEOUT, () -> {
                if (session == this && !ready) {
                    giveUp(speedAsked ? wrongSpeed() : notRfc2217());
                }
            });
        }

        @Override
        public void data(byte[] bytes) {
            if (ready) {
                listener.received(bytes);
            }
        }

        @Override
        public void negotiation(int verb, int option) {
            boolean wanted = option == BINARY || option == SUPPRESS_GO_AHEAD || option == COM_PORT;
            if (verb == TelnetStream.DO) {
                say(wanted ? TelnetStream.WILL : TelnetStream.WONT, option);
                if (option == COM_PORT && !speedAsked) {
                    configure();
                }
            } else if (verb == TelnetStream.WILL) {
                say(wanted ? TelnetStream.DO : TelnetStream.DONT, option);
            } else if (option == BINARY || option == COM_PORT && verb == TelnetStream.DONT) {
                giveUp(notRfc2217());
            }
        }

        @Override
        public void block(byte[] bytes) {
            if (givenUp || bytes.length < 2 || bytes[0] != COM_PORT) {
                return;
            }
            int command = bytes[1] - FROM_SERVER;
            ByteBuffer value = ByteBuffer.wrap(bytes, 2, bytes.length - 2);
            if (command == SUSPEND) {
                output.suspend();
            } else if (command == RESUME) {
                output.resume();
            } else if (speedAsked && command == SET_BAUD_RATE && value.remaining() == Integer.BYTES) {
                speedConfirmed = Math.abs((double) value.getInt() / baudRate - 1) <= SPEED_TOLERANCE;
                if (!speedConfirmed) {
                    giveUp(wrongSpeed());
                }
            } else if (speedAsked && value.remaining() == 1) {
                noteFormat(command, value.get());
            }
            if (speedConfirmed && !refused.isEmpty()) {
                giveUp(Message.of("link.rfc2217-format", tcp.peer()));
            } else if (speedConfirmed && !ready) {
                ready = true;
                listener.opened();
            }
        }

        /** Seven data bits or a parity bit would change the bytes of a level, and XON/XOFF would swallow some. */
        private void noteFormat(int command, int value) {
            boolean wrong =
                    switch (command) {
                        case SET_DATA_SIZE -> value != DATA_BITS;
                        case SET_PARITY -> value != NO_PARITY;
                        case SET_STOP_SIZE -> value != ONE_STOP_BIT;
                        case SET_CONTROL ->
                            FLOW_CONTROLS.contains(value) || value != NO_FLOW_CONTROL && refused.contains(command);
                        default -> false;
                    };
            if (wrong) {
                refused.add(command);
            } else {
                refused.remove(command);
            }
        }

        private void stalled() {
            if (session == this) {
                giveUp(Message.of("link.stalled", tcp.peer()));
            }
        }

        /** The speed goes last: once it is confirmed, the server has dealt with the rest. */
        private void configure() {
            speedAsked = true;
            say(TelnetStream.WILL, BINARY);
            say(TelnetStream.DO, BINARY);
            set(SET_DATA_SIZE, DATA_BITS);
            set(SET_PARITY, NO_PARITY);
            set(SET_STOP_SIZE, ONE_STOP_BIT);
            set(SET_CONTROL, NO_FLOW_CONTROL);
            set(
                    SET_BAUD_RATE,
                    ByteBuffer.allocate(Integer.BYTES).putInt(baudRate).array());
        }

        private void set(int command, byte... value) {
            output.send(TelnetStream.block(COM_PORT, command, value));
        }

        private void say(int verb, int option) {
            if (said.add(List.of(verb, option))) {
                output.send(TelnetStream.negotiation(verb, option));
            }
        }

        private void giveUp(Message cause) {
            givenUp = true;
            ready = false;
            tcp.abandon(cause);
        }

        private Message notRfc2217() {
            return Message.of("link.not-rfc2217", tcp.peer());
        }

        private Message wrongSpeed() {
            return Message.of("link.rfc2217-speed", tcp.peer(), baudRate);
        }
    }
}
