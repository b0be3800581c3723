/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.packaged;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.proaudio.testing.Eventually.eventually;

import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.servlet.Servlet;
import org.junit.jupiter.api.Test;
import org.openhab.binding.proaudio.demo.host.PackagedBinding;
import org.openhab.binding.proaudio.testing.Recorder;
import org.openhab.core.config.discovery.DiscoveryService;
import org.openhab.core.ui.components.RootUIComponent;
import org.openhab.core.ui.components.UIComponentProvider;
import org.openhab.core.ui.tiles.Tile;
import org.osgi.framework.ServiceEvent;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;

/** How the add-on's settings reach the components of the packaged jar. */
class AddonSettingsIT {
    private static final Path JAR = Path.of(System.getProperty("proaudio.jar"));
    private static final Map<String, String> OFF = Map.of("scanAddresses", "127.0.0.1");
    private static final Map<String, String> ON = Map.of("scanAddresses", "127.0.0.1", "rackToken", "sesame");

    /** Pax Web stalls when a servlet's service changes. */
    @Test
    void aChangeReachesThePageAndTheScanAndTouchesNoService() throws Exception {
        try (PackagedBinding binding = new PackagedBinding(JAR, ON, new Recorder())) {
            eventually(() -> assertEquals(200, status(binding, "/proaudio/")));
            DiscoveryService scan = binding.services(DiscoveryService.class).get(0);
            int timeout = scan.getScanTimeout();
            List<ServiceEvent> events = new CopyOnWriteArrayList<>();
            binding.bundle()
                    .getBundleContext()
                    .addServiceListener(events::add, "(objectClass=" + Servlet.class.getName() + ")");

            binding.configure(Map.of("scanAddresses", "127.0.0.0/22"));
            eventually(() -> assertEquals(404, status(binding, "/proaudio/")));
            eventually(() -> assertTrue(scan.getScanTimeout() > timeout));
            assertEquals(List.of(), events);
        }
    }

    @Test
    void noServiceShowsTheToken() throws Exception {
        try (PackagedBinding binding = new PackagedBinding(JAR, ON, new Recorder())) {
            eventually(() -> assertEquals(200, status(binding, "/proaudio/")));
            for (ServiceReference<?> service : binding.bundle().getRegisteredServices()) {
                assertNull(service.getProperty("rackToken"), service.toString());
            }
        }
    }

    @Test
    void theTileComesAndGoesWithTheTokenAndDoesNotHoldIt() throws Exception {
        try (PackagedBinding binding = new PackagedBinding(JAR, OFF, new Recorder())) {
            eventually(() ->
                    assertEquals(1, binding.services(DiscoveryService.class).size()));
            assertEquals(List.of(), binding.services(Tile.class));

            binding.configure(ON);
            eventually(() -> assertEquals(1, binding.services(Tile.class).size()));
            Tile tile = binding.services(Tile.class).get(0);
            assertEquals("/proaudio/", tile.getUrl());
            eventually(() -> assertEquals(200, status(binding, tile.getImageUrl())));

            binding.configure(OFF);
            eventually(() -> assertEquals(List.of(), binding.services(Tile.class)));
        }
    }

    @Test
    void theWidgetsNeedNoToken() throws Exception {
        try (PackagedBinding binding = new PackagedBinding(JAR, OFF, new Recorder())) {
            eventually(() -> assertEquals(
                    List.of("proaudio_room", "proaudio_strip"),
                    binding.services(UIComponentProvider.class).stream()
                            .flatMap(provider -> provider.getAll().stream())
                            .map(RootUIComponent::getUID)
                            .toList()));
        }
    }

    @Test
    void thePageWorksWhereOpenhabHasNoTiles() throws Exception {
        try (PackagedBinding binding =
                new PackagedBinding(JAR, ON, new Recorder(), PackagedBinding.Missing.OPTIONAL_CORE)) {
            eventually(() -> assertEquals(200, status(binding, "/proaudio/")));
            assertThrows(ClassNotFoundException.class, () -> binding.bundle().loadClass(Tile.class.getName()));
            ServiceComponentRuntime runtime =
                    binding.services(ServiceComponentRuntime.class).get(0);
            for (ComponentDescriptionDTO component : runtime.getComponentDescriptionDTOs(binding.bundle())) {
                runtime.getComponentConfigurationDTOs(component).forEach(one -> assertNull(one.failure));
            }
        }
    }

    private static int status(PackagedBinding binding, String path) throws Exception {
        return HttpClient.newHttpClient()
                .send(HttpRequest.newBuilder(binding.url(path)).build(), BodyHandlers.discarding())
                .statusCode();
    }
}
