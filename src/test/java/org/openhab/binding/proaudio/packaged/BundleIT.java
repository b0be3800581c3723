/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.packaged;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.openhab.binding.proaudio.testing.Eventually.eventually;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openhab.binding.proaudio.demo.host.PackagedBinding;
import org.openhab.binding.proaudio.sim.BridgeType;
import org.openhab.binding.proaudio.sim.PtyServer;
import org.openhab.binding.proaudio.sim.ServedDevice;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.Simulator;
import org.openhab.binding.proaudio.sim.Simulators;
import org.openhab.binding.proaudio.sim.powersoft.PowersoftSimulator;
import org.openhab.binding.proaudio.testing.Recorder;
import org.openhab.core.library.types.DecimalType;
import org.openhab.core.library.types.OnOffType;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.ThingUID;
import org.openhab.core.types.State;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;

/** The packaged jar in Apache Felix, started by Declarative Services. */
class BundleIT {
    private static final Path JAR = Path.of(System.getProperty("proaudio.jar"));

    private final Recorder recorder = new Recorder();
    private PackagedBinding binding;

    @BeforeEach
    void install() throws IOException, BundleException {
        binding = new PackagedBinding(JAR, Map.of("scanAddresses", "127.0.0.1"), recorder);
    }

    @AfterEach
    void stop() {
        binding.close();
    }

    @Test
    void everyComponentHasWhatItNeeds() {
        ServiceComponentRuntime runtime =
                binding.services(ServiceComponentRuntime.class).get(0);
        Collection<ComponentDescriptionDTO> components = runtime.getComponentDescriptionDTOs(binding.bundle());
        assertFalse(components.isEmpty());
        for (ComponentDescriptionDTO component : components) {
            eventually(() -> {
                // A delayed component is only constructed when its service is asked for.
                Stream.of(component.serviceInterfaces).forEach(this::getServices);
                List<ComponentConfigurationDTO> instances =
                        List.copyOf(runtime.getComponentConfigurationDTOs(component));
                assertEquals(1, instances.size(), component.name);
                assertEquals(
                        ComponentConfigurationDTO.ACTIVE,
                        instances.get(0).state,
                        component.name + " " + instances.get(0).failure);
            });
        }
    }

    @Test
    void drivesAnAmplifierAndHearsFromIt() throws IOException {
        Simulator amplifier = new PowersoftSimulator(SimClock.system());
        try (ServedDevice device = ServedDevice.start(amplifier, BridgeType.UDP)) {
            ThingUID uid = awaitOnline(device);
            assertSame(
                    binding.bundle(),
                    FrameworkUtil.getBundle(
                            binding.things().get(uid).getHandler().getClass()));
            ChannelUID gain = new ChannelUID(uid, "output-1#gain");
            ChannelUID fault = new ChannelUID(uid, "device#fault");
            binding.things().link(gain);
            binding.things().link(fault);

            binding.things().command(gain, new DecimalType(-23.5));
            awaitState(gain, new DecimalType(-23.5));
            assertEquals(-23.5, amplifier.gain("output-1"));

            amplifier.setGain("output-1", -41);
            amplifier.setFault("fan", true);
            awaitState(gain, new DecimalType(-41));
            awaitState(fault, OnOffType.ON);
        }
    }

    @Test
    void everyFamilyWorksFromTheJarAndLeavesNoThreadBehind() throws IOException, BundleException {
        for (Simulator simulator : Simulators.createAll(SimClock.system())) {
            BridgeType usual = simulator.thing().bridges().get(0);
            try (ServedDevice device = ServedDevice.start(
                    simulator, usual == BridgeType.SERIAL && !PtyServer.available() ? BridgeType.TCP : usual)) {
                ThingUID uid = awaitOnline(device);
                String strip = simulator.strips().get(0);
                binding.things().command(new ChannelUID(uid, strip + "#gain"), new DecimalType(-12));
                eventually(() -> assertEquals(-12, simulator.gain(strip), 0.5, device.thingType()));
                binding.things().disable(new ThingUID(device.bridgeUid()));
                binding.things().enable(new ThingUID(device.bridgeUid()));
            }
        }
        binding.things().all().forEach(thing -> binding.things().disable(thing.getUID()));
        assertNotEquals(List.of(), bindingThreads());
        binding.bundle().stop();
        eventually(() -> assertEquals(List.of(), bindingThreads()));
    }

    @Test
    void theJarHoldsOnlyTheBindingAndItsLibraries() throws IOException {
        try (JarFile jar = new JarFile(JAR.toFile())) {
            assertEquals(
                    List.of(),
                    jar.stream()
                            .map(ZipEntry::getName)
                            .filter(name -> name.endsWith(".class"))
                            .filter(name -> !name.startsWith("org/openhab/binding/proaudio/internal/")
                                    && !name.startsWith("io/nayuki/qrcodegen/")
                                    && !name.startsWith("com/fazecast/"))
                            .toList());
            assertNotNull(jar.getEntry("META-INF/NOTICE"));
        }
    }

    private ThingUID awaitOnline(ServedDevice device) {
        ThingUID uid = binding.add(device);
        eventually(() ->
                assertEquals("ONLINE", binding.things().get(uid).getStatusInfo().toString(), uid.toString()));
        return uid;
    }

    private void awaitState(ChannelUID channel, State expected) {
        eventually(() -> assertEquals(
                Optional.of(expected), recorder.states(channel).stream().reduce((older, newer) -> newer)));
    }

    private void getServices(String type) {
        BundleContext context = binding.bundle().getBundleContext();
        Stream.of(binding.bundle().getRegisteredServices())
                .filter(service -> List.of((String[]) service.getProperty(Constants.OBJECTCLASS))
                        .contains(type))
                .forEach(context::getService);
    }

    private static List<String> bindingThreads() {
        return Thread.getAllStackTraces().keySet().stream()
                .map(Thread::getName)
                .filter(name -> name.startsWith("OH-binding-proaudio"))
                .toList();
    }
}
