/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.web;

import com.google.gson.Gson;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.servlet.ServletContextHandler;
import org.eclipse.jetty.servlet.ServletHolder;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.openhab.binding.proaudio.internal.ProAudioHandlerFactory;
import org.openhab.binding.proaudio.internal.handler.AddonSettings;
import org.openhab.binding.proaudio.sim.BridgeType;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.Simulator;
import org.openhab.binding.proaudio.sim.Simulators;
import org.openhab.binding.proaudio.testing.TestHost;
import org.openhab.binding.proaudio.testing.TestThing;

/** The servlet and the binding's handlers in a Jetty on loopback, for a field with {@code @RegisterExtension}. */
final class RackServer implements BeforeEachCallback, AfterEachCallback {
    static final String TOKEN = "correct+horse";

    static final String ROOM_TOKEN = "battery&staple";

    static {
        System.setProperty("org.slf4j.simpleLogger.log.org.eclipse.jetty", "warn");
    }

    final TestHost host = new TestHost(ProAudioHandlerFactory.class)
            .withAddonSetting("rackToken", TOKEN)
            .withAddonSetting("roomToken", ROOM_TOKEN);

    private final Server jetty = new Server();
    private final ServerConnector connector = new ServerConnector(jetty);
    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    @Override
    public void beforeEach(ExtensionContext context) throws Exception {
        ServletHolder servlet = new ServletHolder(servlet());
        servlet.setAsyncSupported(true);
        ServletContextHandler root = new ServletContextHandler();
        root.addServlet(servlet, "/proaudio/*");
        connector.setHost("127.0.0.1");
        // So that a client that does not read is stalled by the first message.
        connector.setAcceptedSendBufferSize(2048);
        jetty.addConnector(connector);
        jetty.setHandler(root);
        jetty.setStopTimeout(0);
        jetty.start();
    }

    @Override
    public void afterEach(ExtensionContext context) throws Exception {
        try {
            host.close();
        } finally {
            jetty.stop();
        }
    }

    RackServlet servlet() {
        return host.component(RackServlet.class);
    }

    /** Replaces the add-on's settings. */
    void configure(Map<String, Object> settings) {
        host.component(AddonSettings.class).modified(settings);
    }

    InetSocketAddress address() {
        return new InetSocketAddress("127.0.0.1", connector.getLocalPort());
    }

    String url() {
        return "http://127.0.0.1:" + connector.getLocalPort() + "/proaudio";
    }

    /** One thing of each type; none of them needs a pseudo-terminal. */
    Map<TestThing, Simulator> connectEveryFamily() throws IOException {
        Map<TestThing, Simulator> all = new HashMap<>();
        for (Simulator simulator : Simulators.createAll(SimClock.system())) {
            BridgeType bridge = simulator.thing().bridges().stream()
                    .filter(type -> type != BridgeType.SERIAL)
                    .findFirst()
                    .orElseThrow();
            all.put(host.add(host.serve(simulator, bridge), Map.of()), simulator);
        }
        all.keySet().forEach(TestThing::awaitOnline);
        return all;
    }

    /** The token of a link to those rooms. */
    String share(TestThing... rooms) throws Exception {
        List<String> uids =
                Stream.of(rooms).map(room -> room.uid().getAsString()).toList();
        String answer = send("/api/share", TOKEN, new Gson().toJson(Map.of("rooms", uids, "address", "")))
                .body();
        return JsonParser.parseString(answer)
                .getAsJsonObject()
                .getAsJsonObject("result")
                .get("link")
                .getAsString()
                .substring("#token=".length());
    }

    TestThing addZone(String id, Map<String, ?> settings) {
        return host.add("proaudio:zone:" + id, null, settings);
    }

    /** A null token sends none, and a null body makes it a GET. */
    HttpResponse<String> send(String path, String token, String body) throws Exception {
        HttpRequest.Builder request = request(path, token);
        if (body != null) {
            request.POST(BodyPublishers.ofString(body));
        }
        return client.send(request.build(), BodyHandlers.ofString());
    }

    HttpResponse<String> set(TestThing thing, String channel, Object value) throws Exception {
        return send("/api/set", TOKEN, body(thing, channel, value));
    }

    StreamReader stream(String token) throws Exception {
        return stream(token, "");
    }

    StreamReader stream(String token, String query) throws Exception {
        return new StreamReader(
                client.send(request("/api/stream" + query, token).build(), BodyHandlers.ofInputStream()));
    }

    static String body(TestThing thing, String channel, Object value) {
        return new Gson().toJson(Map.of("thing", thing.uid().getAsString(), "channel", channel, "value", value));
    }

    private HttpRequest.Builder request(String path, String token) {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(URI.create(url() + path)).timeout(Duration.ofSeconds(40));
        return token == null ? request : request.header("X-Rack-Token", token);
    }
}
