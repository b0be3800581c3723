/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.transport.serial;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import com.fazecast.jSerialComm.SerialPortThreadFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadFactory;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.text.Message;

/** The only user of jSerialComm, which loads its native library when this class first calls it. */
@NonNullByDefault
final class NativePort implements OpenPort {
    private static final int READ_TIMEOUT_MILLIS = 100;
    private static final int DATA_BITS = 8;

    /** The ports open in this process, which the library would report as missing rather than busy. */
    private static final Set<String> OPEN_DEVICES = ConcurrentHashMap.newKeySet();

    static {
        // A JVM loads a library file into one class loader only, and each update of the bundle has a new one.
        System.setProperty("jSerialComm.library.randomizeNativeName", "true");
        loadWithoutShutdownHook();
    }

    private final String device;
    private final SerialPort port;

    private NativePort(String device, SerialPort port) {
        this.device = device;
        this.port = port;
    }

    /**
     * The library's hook closes ports as Java ends, which the system does anyway. It would keep every replaced copy of
     * the binding in memory.
     */
    private static void loadWithoutShutdownHook() {
        ThreadFactory usual = SerialPortThreadFactory.get();
        List<Thread> hooks = new ArrayList<>();
        SerialPortThreadFactory.set(task -> {
            Thread hook = new Thread(task);
            hooks.add(hook);
            return hook;
        });
        try {
            SerialPort.getVersion();
        } finally {
            SerialPortThreadFactory.set(usual);
        }
        hooks.forEach(Runtime.getRuntime()::removeShutdownHook);
    }

    static List<String> list() {
        return Stream.of(SerialPort.getCommPorts())
                .map(port -> SerialPorts.WINDOWS ? port.getSystemPortName() : port.getSystemPortPath())
                .toList();
    }

    /** Opens {@code device} for this process alone, 8N1 without flow control; messages call it {@code name}. */
    static OpenPort open(String name, String device, int baudRate) throws Unavailable {
        SerialPort port;
        try {
            port = SerialPort.getCommPort(device);
        } catch (SerialPortInvalidPortException e) {
            throw new Unavailable(Message.of("link.serial-missing", name));
        }
        port.setComPortParameters(baudRate, DATA_BITS, SerialPort.ONE_STOP_BIT, SerialPort.NO_PARITY);
        // Without this, the library turns the kernel's RS-485 mode off.
        port.disableRs485ModeControl();
        port.setFlowControl(SerialPort.FLOW_CONTROL_DISABLED);
        port.setComPortTimeouts(SerialPort.TIMEOUT_READ_SEMI_BLOCKING, READ_TIMEOUT_MILLIS, 0);
        if (!OPEN_DEVICES.add(device)) {
            throw new Unavailable(Message.of("link.serial-busy", name));
        }
        if (!port.openPort(0)) {
            OPEN_DEVICES.remove(device);
            throw new Unavailable(SerialPorts.explain(port.getLastErrorCode(), SerialPorts.WINDOWS, name, baudRate));
        }
        port.flushIOBuffers();
        return new NativePort(device, port);
    }

    @Override
    public int read(byte[] buffer) {
        int count = port.readBytes(buffer, buffer.length);
        // Reading an unplugged USB adapter gives 0 bytes for ever; only bytesAvailable reports the error.
        return count == 0 && port.bytesAvailable() < 0 ? -1 : count;
    }

    @Override
    public boolean write(byte[] bytes) {
        for (int written = 0; written < bytes.length; ) {
            int count = port.writeBytes(bytes, bytes.length - written, written);
            if (count <= 0) {
                return false;
            }
            written += count;
        }
        return true;
    }

    @Override
    public void discardUnsent() {
        port.flushIOBuffers();
    }

    @Override
    public void close() {
        port.closePort();
        OPEN_DEVICES.remove(device);
    }
}
