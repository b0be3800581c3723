/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.demo.host;

import com.google.gson.Gson;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import javax.measure.Unit;
import javax.servlet.Servlet;
import org.apache.felix.cm.PersistenceManager;
import org.apache.felix.http.jetty.ConnectorFactory;
import org.apache.felix.scr.info.ScrInfo;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.sim.ServedDevice;
import org.openhab.core.thing.ThingUID;
import org.openhab.core.thing.binding.ThingHandlerFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.component.ComponentContext;
import org.osgi.util.promise.Promise;
import org.slf4j.Logger;

/** The binding's jar in Apache Felix, with Declarative Services, Configuration Admin and Jetty on loopback. */
@NonNullByDefault
public final class PackagedBinding implements AutoCloseable {
    /** What the binding can do without. */
    public enum Missing {
        NOTHING,
        /** The packages of openHAB that the jar imports as optional: its user interface and audio. */
        OPTIONAL_CORE,
        SERVLETS
    }

    /** One class of each jar that runs as a bundle. */
    private static final List<Class<?>> BUNDLES =
            List.of(PersistenceManager.class, ScrInfo.class, ConnectorFactory.class);

    /** One class of each jar that stays on the class path, where the bundles and this host share it. */
    private static final List<Class<?>> LIBRARIES = List.of(
            Gson.class,
            Logger.class,
            Unit.class,
            Servlet.class,
            ComponentContext.class,
            Promise.class,
            org.osgi.util.function.Function.class);

    private static final String HTTP_PORT = "org.osgi.service.http.port";

    private final Osgi osgi;
    private final ThingManager things;
    private final Bundle bundle;

    public PackagedBinding(Path jar, Map<String, String> addonSettings, ThingListener listener)
            throws IOException, BundleException {
        this(jar, addonSettings, listener, Missing.NOTHING);
    }

    public PackagedBinding(Path jar, Map<String, String> addonSettings, ThingListener listener, Missing missing)
            throws IOException, BundleException {
        System.setProperty("org.slf4j.simpleLogger.log.org.eclipse.jetty", "warn");
        Descriptions descriptions = new Descriptions(jar);
        osgi = new Osgi(Map.of(
                Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
                sharedPackages(jar, missing),
                Constants.FRAMEWORK_SYSTEMCAPABILITIES_EXTRA,
                "osgi.contract;osgi.contract=JavaServlet;version:List<Version>=3.1",
                "org.apache.felix.http.host",
                "127.0.0.1",
                HTTP_PORT,
                "0"));
        things = new ThingManager(this::factory, descriptions, listener);
        try {
            CoreServices.register(osgi, things, new MemoryStorageService(), event -> {});
            for (Class<?> member : BUNDLES) {
                if (missing != Missing.SERVLETS || member != ConnectorFactory.class) {
                    osgi.install(jarOf(member)).start();
                }
            }
            configure(addonSettings);
            bundle = osgi.install(jar);
            bundle.start();
        } catch (IOException | BundleException | RuntimeException e) {
            close();
            throw e;
        }
    }

    /** Replaces the add-on's settings. */
    public void configure(Map<String, String> addonSettings) throws IOException {
        osgi.services(ConfigurationAdmin.class)
                .get(0)
                .getConfiguration("binding.proaudio", null)
                .update(new Hashtable<>(addonSettings));
    }

    public ThingManager things() {
        return things;
    }

    public Bundle bundle() {
        return bundle;
    }

    public <T> List<T> services(Class<T> type) {
        return osgi.services(type);
    }

    /** Adds a device's thing, and its bridge if that is missing. */
    public ThingUID add(ServedDevice device) {
        ThingUID bridge = new ThingUID(device.bridgeUid());
        if (things.find(bridge).isEmpty()) {
            things.add(bridge, null, device.bridgeSettings());
        }
        ThingUID uid = new ThingUID(device.thingUid());
        things.add(uid, bridge, device.thingSettings());
        return uid;
    }

    /** Where Jetty serves this path. */
    public URI url(String path) {
        Object port = Stream.of(osgi.context().getBundles())
                .map(Bundle::getRegisteredServices)
                .filter(Objects::nonNull)
                .flatMap(Stream::of)
                .map(service -> service.getProperty(HTTP_PORT))
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow();
        return URI.create("http://127.0.0.1:" + port + path);
    }

    @Override
    public void close() {
        try {
            things.close();
        } finally {
            osgi.close();
        }
    }

    private ThingHandlerFactory factory() {
        return services(ThingHandlerFactory.class).stream()
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("The binding's handler factory did not start"));
    }

    /** What the libraries export, and the packages of openHAB that the binding imports. */
    private static String sharedPackages(Path binding, Missing missing) throws IOException {
        List<String> packages = new ArrayList<>(List.of("org.osgi.service.cm;version=1.6"));
        for (Class<?> member : LIBRARIES) {
            if (missing != Missing.SERVLETS || member != Servlet.class) {
                packages.add(header(jarOf(member), Constants.EXPORT_PACKAGE));
            }
        }
        Stream.of(header(binding, Constants.IMPORT_PACKAGE).split(","))
                .filter(clause -> clause.startsWith("org.openhab."))
                .filter(clause -> missing != Missing.OPTIONAL_CORE || !clause.contains("optional"))
                .map(clause -> clause.split(";")[0])
                .forEach(packages::add);
        return String.join(",", packages);
    }

    private static String header(Path jar, String name) throws IOException {
        try (JarFile file = new JarFile(jar.toFile())) {
            return Objects.requireNonNull(file.getManifest().getMainAttributes().getValue(name), name);
        }
    }

    private static Path jarOf(Class<?> member) {
        return Path.of(URI.create(
                member.getProtectionDomain().getCodeSource().getLocation().toString()));
    }
}
