/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.openhab.binding.proaudio.demo.host.CoreServices;
import org.openhab.binding.proaudio.demo.host.Descriptions;
import org.openhab.binding.proaudio.demo.host.MemoryStorageService;
import org.openhab.binding.proaudio.demo.host.Osgi;
import org.openhab.binding.proaudio.demo.host.ThingManager;
import org.openhab.binding.proaudio.sim.BridgeType;
import org.openhab.binding.proaudio.sim.ServedDevice;
import org.openhab.binding.proaudio.sim.Simulator;
import org.openhab.core.events.Event;
import org.openhab.core.storage.StorageService;
import org.openhab.core.thing.ThingUID;
import org.openhab.core.thing.binding.ThingHandlerFactory;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;

/**
 * The binding's real handlers in this JVM, for a field with {@code @RegisterExtension} or a try-with-resources. It uses
 * only openHAB's public API, so the same tests run against the stand-in and against openHAB's jars.
 */
public final class TestHost implements AfterEachCallback, AutoCloseable {
    private static final Map<Path, Descriptions> DESCRIPTIONS = new ConcurrentHashMap<>();

    /** No bundle is installed here, and a framework starts much sooner without the JDK's packages to export. */
    private static final Map<String, String> BARE_FRAMEWORK =
            Map.of(Constants.FRAMEWORK_SYSTEMPACKAGES, "org.osgi.framework");

    private final Class<? extends ThingHandlerFactory> factory;
    private final Descriptions descriptions;
    private final StorageService storage = new MemoryStorageService();
    private final Map<String, Object> addonSettings = new ConcurrentHashMap<>(Map.of("scanAddresses", "127.0.0.1"));
    private final Recorder recorder = new Recorder();
    private final List<Event> events = new CopyOnWriteArrayList<>();
    private final List<ServedDevice> served = new ArrayList<>();
    private Running running;

    private record Running(Osgi osgi, Components components, ThingManager things) {}

    public TestHost(Class<? extends ThingHandlerFactory> factory) {
        this(factory, bindingResources());
    }

    TestHost(Class<? extends ThingHandlerFactory> factory, Path resources) {
        this.factory = factory;
        descriptions = DESCRIPTIONS.computeIfAbsent(resources, TestHost::read);
    }

    /** Holds for the components that are created afterwards. */
    public TestHost withAddonSetting(String name, Object value) {
        addonSettings.put(name, value);
        return this;
    }

    /** Takes the place of one of openHAB's services, for the components that are created afterwards. */
    public <T> void provide(Class<T> type, T service) {
        running().components.provide(type, service);
    }

    /** Serves a simulator on a free port or a pseudo-terminal until the test ends. */
    public ServedDevice serve(Simulator simulator, BridgeType bridge) throws IOException {
        Tool.requireFor(bridge);
        ServedDevice device = ServedDevice.start(simulator, bridge);
        served.add(device);
        return device;
    }

    /** Serves a simulator over its usual bridge, adds both things and waits until the device is ONLINE. */
    public TestThing connect(Simulator simulator, Map<String, ?> settings) throws IOException {
        return add(serve(simulator, simulator.thing().bridges().get(0)), settings)
                .awaitOnline();
    }

    /** Adds a device's thing, with these settings over the simulator's own, and its bridge if that is missing. */
    public TestThing add(ServedDevice device, Map<String, ?> settings) {
        if (things().find(new ThingUID(device.bridgeUid())).isEmpty()) {
            add(device.bridgeUid(), null, device.bridgeSettings());
        }
        Map<String, Object> all = new HashMap<>(device.thingSettings());
        all.putAll(settings);
        return add(device.thingUid(), device.bridgeUid(), all);
    }

    public TestThing add(String uid, String bridgeUid, Map<String, ?> settings) {
        things().add(new ThingUID(uid), bridgeUid == null ? null : new ThingUID(bridgeUid), settings);
        return thing(uid);
    }

    public TestThing thing(String uid) {
        return new TestThing(this, new ThingUID(uid));
    }

    /** The one instance of a component, such as the console command, or a service of openHAB. */
    public <T> T component(Class<T> type) {
        return running().components.get(type);
    }

    /** What has been posted to the event bus. */
    public List<Event> events() {
        return List.copyOf(events);
    }

    /** Stops the binding and forgets things and links, as a restart does with things from files. Storage stays. */
    public void restart() {
        if (running != null) {
            Running stopping = running;
            running = null;
            try {
                stopping.things.close();
                stopping.components.close();
            } finally {
                stopping.osgi.close();
            }
        }
    }

    @Override
    public void close() {
        try {
            restart();
        } finally {
            served.forEach(ServedDevice::close);
            served.clear();
        }
    }

    @Override
    public void afterEach(ExtensionContext context) {
        close();
    }

    public ThingManager things() {
        return running().things;
    }

    Recorder recorder() {
        return recorder;
    }

    Osgi osgi() {
        return running().osgi;
    }

    private Running running() {
        if (running == null) {
            try {
                Osgi osgi = new Osgi(BARE_FRAMEWORK);
                Components components = new Components(osgi, addonSettings);
                ThingManager things = new ThingManager(() -> components.get(factory), descriptions, recorder);
                CoreServices.register(osgi, things, storage, events::add);
                running = new Running(osgi, components, things);
            } catch (IOException | BundleException e) {
                throw new IllegalStateException("Felix did not start", e);
            }
        }
        return running;
    }

    private static Descriptions read(Path resources) {
        try {
            return new Descriptions(resources);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The folder or jar that holds the binding's {@code OH-INF}. */
    private static Path bindingResources() {
        try {
            URL file = TestHost.class.getResource("/OH-INF/i18n/proaudio.properties");
            return file.openConnection() instanceof JarURLConnection jar
                    ? Path.of(jar.getJarFileURL().toURI())
                    : Path.of(file.toURI().resolve("../.."));
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
