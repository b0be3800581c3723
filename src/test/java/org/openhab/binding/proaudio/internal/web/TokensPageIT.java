/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.web;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.proaudio.testing.Eventually.eventually;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.powersoft.PowersoftSimulator;
import org.openhab.binding.proaudio.testing.TestThing;

/** How the page keeps tokens, and shares rooms. */
class TokensPageIT {
    private static final String ROOMS =
            "[...document.querySelectorAll('.room:not([hidden]) h2')].map((name) => name.textContent)";

    @RegisterExtension
    static final Chromium chromium = new Chromium();

    @RegisterExtension
    final RackServer server = new RackServer();

    private final PowersoftSimulator simulator = new PowersoftSimulator(SimClock.system());
    private TestThing amp;
    private TestThing hall;
    private TestThing foyer;
    private Tab tab;

    @BeforeEach
    void connect() throws IOException {
        amp = server.host.connect(simulator, Map.of());
        hall = server.addZone("hall", Map.of("members", "powersoft/output-1")).awaitOnline();
        foyer = server.addZone("foyer", Map.of("members", "powersoft/output-2")).awaitOnline();
        tab = chromium.newTab();
    }

    @Test
    void theGoodTokenOutlastsAChangeAMistypedLinkAndALockedTab() throws Exception {
        awaitRooms(tab.open(link(RackServer.ROOM_TOKEN)), "foyer,hall");
        server.configure(Map.of("rackToken", RackServer.TOKEN, "roomToken", "new"));
        tab.await("#login", "hidden", false);
        assertEquals("Sound", tab.get("#title", "textContent"));

        Tab other = chromium.newTabBeside(tab);
        awaitRooms(other.open(link("new")), "foyer,hall");
        tab.evaluate("document.dispatchEvent(new Event('visibilitychange'))");
        awaitRooms(tab, "foyer,hall");

        other.open(link("nwe"));
        other.awaitTextWith("#refusal", "That link or token is wrong");
        awaitRooms(other, "foyer,hall");
        awaitRooms(other.open(link(server.share(hall))), "hall");
        awaitRooms(chromium.newTabBeside(tab).open(server.url()), "foyer,hall");
    }

    @Test
    void aTokenThatTheLastReleaseKeptStillOpensAndGivesWayToANewOne() {
        tab.open(server.url());
        tab.await("#login", "hidden", false);
        tab.evaluate("localStorage.setItem('proaudio.rackToken', '" + RackServer.ROOM_TOKEN + "')");
        tab.reload();
        awaitRooms(tab, "foyer,hall");

        tab.evaluate("[sessionStorage.clear(), localStorage.setItem('proaudio.rackToken', 'changed since')]");
        tab.reload();
        awaitRooms(tab, "foyer,hall");
    }

    @Test
    void theFormTakesAPastedLinkAndALockHoldsInEveryTab() {
        tab.open(server.url());
        tab.await("#login", "hidden", false);
        tab.type(" Our rooms: " + link(RackServer.ROOM_TOKEN) + "&rooms=hall ");
        tab.key("Enter");
        awaitRooms(tab, "hall");
        assertEquals("#rooms=hall", tab.evaluate("location.hash"));
        Tab other = chromium.newTabBeside(tab);
        awaitRooms(other.open(server.url()), "foyer,hall");

        tab.click("#lock");
        tab.click("#proceed");
        other.await("#login", "hidden", false);
        other.reload();
        other.await("#login", "hidden", false);
        assertEquals("proaudio.lockedAt", other.evaluate("Object.keys(localStorage)"));
    }

    @Test
    void aPrintedCodeReachesItsRoomsAndNoOthersUntilTheRoomTokenChanges() throws Exception {
        awaitRooms(tab.open(link(RackServer.TOKEN)), "foyer,hall");
        tab.click("#show-share");
        tab.click("#share [value$=hall]");
        tab.await("#sign", "hidden", false);
        BufferedImage paper = tab.screenshotOnPaper();
        int[] pixels = paper.getRGB(0, 0, paper.getWidth(), paper.getHeight(), null, 0, paper.getWidth());
        String scanned = new QRCodeReader()
                .decode(new BinaryBitmap(
                        new HybridBinarizer(new RGBLuminanceSource(paper.getWidth(), paper.getHeight(), pixels))))
                .getText();
        assertEquals(tab.get("#share-link", "href"), scanned);

        Tab phone = chromium.newTab().open(scanned);
        awaitRooms(phone, "hall");
        assertEquals("1", phone.get("#rooms", "children.length"));
        phone.click(".mute");
        eventually(() -> assertTrue(simulator.muted("output-1")));

        String token = scanned.substring(link("").length());
        Map.of(
                        "/api/set",
                        RackServer.body(foyer, "mute", "ON"),
                        "/api/mute-all",
                        "{}",
                        "/api/undo",
                        "{}",
                        "/api/share",
                        "{}")
                .forEach((route, body) -> assertForbidden(route, token, body));
        assertForbidden("/api/set", token, RackServer.body(amp, "output-2#mute", "ON"));
        assertForbidden("/api/set", token.replace("hall", "foyer"), RackServer.body(foyer, "mute", "ON"));
        assertForbidden("/api/share", RackServer.ROOM_TOKEN, "{}");
        assertFalse(simulator.muted("output-2"));

        server.configure(Map.of("rackToken", RackServer.TOKEN, "roomToken", "new"));
        phone.await("#login", "hidden", false);
        server.configure(Map.of("rackToken", RackServer.TOKEN));
        tab.get("#share [value$=foyer]", "click()");
        tab.awaitTextWith("#share-note", "roomToken (Room Page Token)");
    }

    @Test
    void aFloodOfGuessesFromItsAddressLocksOutNoPageThatHasTheToken() throws Exception {
        awaitRooms(tab.open(link(RackServer.ROOM_TOKEN)), "foyer,hall");
        AtomicBoolean flooding = new AtomicBoolean(true);
        CompletableFuture<Void> flood = CompletableFuture.runAsync(() -> {
            while (flooding.get()) {
                guessWithoutWaiting();
            }
        });
        try {
            eventually(() -> assertEquals(
                    429, server.send("/api/set", RackServer.TOKEN, "{}").statusCode()));
            tab.reload();
            tab.awaitText("[data-thing$=hall] .state", "On");
            tab.click("[data-thing$=hall] .mute");
            eventually(() -> assertTrue(simulator.muted("output-1")));
        } finally {
            flooding.set(false);
        }
        flood.join();
    }

    private void guessWithoutWaiting() {
        try (Socket socket = new Socket()) {
            socket.connect(server.address());
            String request = "GET /proaudio/api/stream HTTP/1.1\r\nHost: localhost\r\nX-Rack-Token: guess\r\n\r\n";
            socket.getOutputStream().write(request.getBytes(StandardCharsets.US_ASCII));
            Thread.sleep(10);
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    private void assertForbidden(String route, String token, String body) {
        assertEquals(
                403, assertDoesNotThrow(() -> server.send(route, token, body)).statusCode(), route + body);
    }

    private String link(String token) {
        return server.url() + "/#token=" + token;
    }

    private static void awaitRooms(Tab tab, String names) {
        eventually(() -> assertEquals(names, tab.evaluate(ROOMS)));
    }
}
