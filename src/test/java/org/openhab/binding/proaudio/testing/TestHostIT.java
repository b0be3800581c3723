/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.openhab.binding.proaudio.testing.Eventually.eventually;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openhab.core.library.types.OnOffType;
import org.openhab.core.library.types.QuantityType;
import org.openhab.core.library.unit.MetricPrefix;
import org.openhab.core.library.unit.SIUnits;
import org.openhab.core.library.unit.Units;
import org.openhab.core.storage.StorageService;
import org.openhab.core.thing.Bridge;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingStatus;
import org.openhab.core.thing.ThingStatusDetail;
import org.openhab.core.thing.ThingTypeUID;
import org.openhab.core.thing.binding.BaseBridgeHandler;
import org.openhab.core.thing.binding.BaseThingHandler;
import org.openhab.core.thing.binding.BaseThingHandlerFactory;
import org.openhab.core.thing.binding.ThingActions;
import org.openhab.core.thing.binding.ThingHandler;
import org.openhab.core.thing.binding.ThingHandlerService;
import org.openhab.core.thing.type.ChannelTypeUID;
import org.openhab.core.types.Command;

/** Handler tests trust the host to keep openHAB's order of events; a toy binding checks that it does. */
class TestHostIT {
    private static final List<String> CALLS = new CopyOnWriteArrayList<>();

    private TestHost host;
    private TestThing hub;
    private TestThing lamp;

    @BeforeEach
    void addThings(@TempDir Path resources) throws IOException {
        Files.writeString(Files.createDirectory(resources.resolve("OH-INF")).resolve("toy.xml"), """
            <things>
              <bridge-type id="hub"/>
              <thing-type id="lamp"><config-description>
                <parameter name="watts" type="integer"><default>40</default></parameter>
              </config-description></thing-type>
              <channel-type id="power"><item-type>Switch</item-type><label>Power</label></channel-type>
            </things>""");
        CALLS.clear();
        host = new TestHost(Factory.class, resources);
        hub = host.add("toy:hub:a", null, Map.of());
        lamp = host.add("toy:lamp:a:b", "toy:hub:a", Map.of());
    }

    @AfterEach
    void stop() {
        host.close();
    }

    @Test
    void aChildStartsOnceItsBridgeHasAStatusAndStopsBeforeIt() {
        assertEquals(ThingStatusDetail.BRIDGE_UNINITIALIZED, lamp.status().getStatusDetail());
        start();
        hub.disable();
        assertEquals(List.of("child initialized", "lamp disposed", "child disposed", "hub disposed"), CALLS);
    }

    @Test
    void aChildFollowsItsBridge() {
        start();
        hub.handler(Hub.class).report(ThingStatus.OFFLINE);
        lamp.awaitStatus(ThingStatus.OFFLINE, ThingStatusDetail.BRIDGE_OFFLINE);
    }

    @Test
    void defaultsAndChannelTypesComeFromTheXml() {
        start();
        assertEquals(new BigDecimal(40), lamp.thing().getConfiguration().get("watts"));
        assertEquals("Switch", lamp.channel("main#power").getAcceptedItemType());
    }

    @Test
    void linkingRefreshesAndCommandsArrive() {
        start();
        lamp.link("main#power").command("main#power", OnOffType.ON);
        assertEquals(List.of(OnOffType.OFF, OnOffType.ON), lamp.states("main#power"));
    }

    @Test
    void aHandlersServiceIsInjectedAndEndsWithIt() {
        start();
        assertSame(host.component(StorageService.class), lamp.service(Actions.class).storage);
        lamp.remove();
        assertEquals(
                List.of(),
                host.osgi().services(ThingActions.class).stream()
                        .filter(actions -> actions.getThingHandler() != null)
                        .toList());
    }

    @Test
    void decibelsAreARatioOfPowersAsInOpenhab() {
        assertEquals(new QuantityType<>(-20, Units.DECIBEL), new QuantityType<>("-20 dB"));
        assertEquals("-20.5 dB", new QuantityType<>(-20.5, Units.DECIBEL).toFullString());
        assertEquals(0.01, new QuantityType<>("-20 dB").toUnit(Units.ONE).doubleValue(), 1e-9);
        assertEquals(7.78, new QuantityType<>("6").toUnit(Units.DECIBEL).doubleValue(), 0.01);
        assertEquals(
                1500,
                new QuantityType<>("1.5 s")
                        .toUnit(MetricPrefix.MILLI(Units.SECOND))
                        .doubleValue());
        assertEquals("41 °C", new QuantityType<>(41, SIUnits.CELSIUS).toFullString());
        assertNull(new QuantityType<>("3 V").toUnit(Units.DECIBEL));
    }

    private void start() {
        hub.handler(Hub.class).report(ThingStatus.ONLINE);
        lamp.awaitOnline();
        eventually(() -> assertEquals(List.of("child initialized"), CALLS));
    }

    public static class Factory extends BaseThingHandlerFactory {
        @Override
        public boolean supportsThingType(ThingTypeUID type) {
            return true;
        }

        @Override
        protected ThingHandler createHandler(Thing thing) {
            return thing instanceof Bridge bridge ? new Hub(bridge) : new Lamp(thing);
        }
    }

    static class Hub extends BaseBridgeHandler {
        Hub(Bridge bridge) {
            super(bridge);
        }

        void report(ThingStatus status) {
            updateStatus(status);
        }

        @Override
        public void initialize() {}

        @Override
        public void handleCommand(ChannelUID channel, Command command) {}

        @Override
        public void childHandlerInitialized(ThingHandler handler, Thing child) {
            CALLS.add("child initialized");
        }

        @Override
        public void childHandlerDisposed(ThingHandler handler, Thing child) {
            CALLS.add("child disposed");
        }

        @Override
        public void dispose() {
            CALLS.add("hub disposed");
        }
    }

    static class Lamp extends BaseThingHandler {
        Lamp(Thing thing) {
            super(thing);
        }

        @Override
        public void initialize() {
            ChannelUID power = new ChannelUID(thing.getUID(), "main#power");
            updateThing(editThing()
                    .withChannels(List.of(getCallback()
                            .createChannelBuilder(power, new ChannelTypeUID("toy:power"))
                            .build()))
                    .build());
            updateStatus(ThingStatus.ONLINE);
        }

        @Override
        public void handleCommand(ChannelUID channel, Command command) {
            updateState(channel, OnOffType.from(command == OnOffType.ON));
        }

        @Override
        public Collection<Class<? extends ThingHandlerService>> getServices() {
            return List.of(Actions.class);
        }

        @Override
        public void dispose() {
            CALLS.add("lamp disposed");
        }
    }

    public static class Actions implements ThingActions {
        private final StorageService storage;
        private ThingHandler handler;

        public Actions(StorageService storage) {
            this.storage = storage;
        }

        @Override
        public void setThingHandler(ThingHandler handler) {
            this.handler = handler;
        }

        @Override
        public ThingHandler getThingHandler() {
            return handler;
        }
    }
}
