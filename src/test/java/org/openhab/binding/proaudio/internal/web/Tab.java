/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.web;

import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.proaudio.testing.Eventually.eventually;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

/** A browser tab, worked by real mouse, touch and key events. Elements are named by CSS selectors. */
final class Tab implements AutoCloseable {
    private static final Map<String, Integer> KEY_CODES =
            Map.of("Tab", 9, "Enter", 13, "PageDown", 34, "End", 35, "Home", 36, "ArrowUp", 38, "ArrowDown", 40);

    record Point(double x, double y) {
        Point plus(double right, double down) {
            return new Point(x + right, y + down);
        }
    }

    private final DevTools tools;

    Tab(DevTools tools) {
        this.tools = tools;
        Stream.of("Runtime", "Log", "Network").forEach(domain -> tools.call(domain + ".enable", Map.of()));
        tools.call("Emulation.setFocusEmulationEnabled", Map.of("enabled", true));
        resize(1200, 800, false);
    }

    Tab resize(int width, int height, boolean phone) {
        tools.call(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", phone));
        tools.call("Emulation.setTouchEmulationEnabled", Map.of("enabled", phone));
        return this;
    }

    void prefer(String colorScheme) {
        tools.call(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", colorScheme))));
    }

    Tab open(String url) {
        tools.call("Page.navigate", Map.of("url", url));
        return this;
    }

    /** Returns once the old page is gone. */
    void reload() {
        evaluate("window.old = true");
        tools.call("Page.reload", Map.of());
        eventually(() -> assertEquals("undefined", evaluate("window.old")));
    }

    /** Holds the page's next request back, as a bad network would, until {@link #releaseRequest}. */
    void holdNextRequest() {
        evaluate("""
            ((send) => (window.fetch = (...request) => {
              window.fetch = send;
              return new Promise((resolve) => (window.release = () => resolve(send(...request))));
            }))(fetch)""");
    }

    void releaseRequest() {
        evaluate("release()");
    }

    /** Waits out the second in which a key that has fallen silent does not open. */
    void clickAfterPause(String selector) throws InterruptedException {
        Thread.sleep(1500);
        click(selector);
    }

    /** Whether the element is whole in the window, with nothing over its middle. */
    boolean isInView(String selector) {
        return Boolean.parseBoolean(evaluate("""
            ((element, box = element.getBoundingClientRect()) => box.top >= 0 && box.bottom <= innerHeight
              && element.contains(document.elementFromPoint(box.x + box.width / 2, box.y + box.height / 2))
            )(document.querySelector(%s))""".formatted(new JsonPrimitive(selector))));
    }

    /** The size in pixels of the smallest text that is shown. */
    double smallestText() {
        return Double.parseDouble(evaluate("""
            Math.min(...[...document.querySelectorAll('body *')].filter((each) => each.checkVisibility())
              .flatMap((each) => [null, '::after'].map((part) => parseFloat(getComputedStyle(each, part).fontSize))))"""));
    }

    BufferedImage screenshotOnPaper() throws IOException {
        tools.call("Emulation.setEmulatedMedia", Map.of("media", "print"));
        String png = tools.call("Page.captureScreenshot", Map.of()).get("data").getAsString();
        return ImageIO.read(new ByteArrayInputStream(Base64.getDecoder().decode(png)));
    }

    String evaluate(String script) {
        JsonObject answer = tools.call("Runtime.evaluate", Map.of("expression", "String(" + script + ")"));
        assertFalse(answer.has("exceptionDetails"), () -> script + ": " + answer.get("result"));
        return answer.getAsJsonObject("result").get("value").getAsString();
    }

    /** Such as {@code get("h1", "innerText")}. */
    String get(String selector, String member) {
        return evaluate("document.querySelector(" + new JsonPrimitive(selector) + ")." + member);
    }

    void await(String selector, String member, Object expected) {
        eventually(() -> assertEquals(expected.toString(), get(selector, member), selector));
    }

    void awaitText(String selector, String expected) {
        await(selector, "textContent", expected);
    }

    void awaitTextWith(String selector, String part) {
        eventually(() -> {
            String text = get(selector, "textContent");
            assertTrue(text.contains(part), () -> selector + " shows '" + text + "' without '" + part + "'");
        });
    }

    /** A place in an element, in fractions of its width and height. */
    Point at(String selector, double across, double down) {
        get(selector, "scrollIntoView({block: 'center'})");
        JsonObject box = JsonParser.parseString(evaluate("JSON.stringify(document.querySelector("
                        + new JsonPrimitive(selector) + ").getBoundingClientRect())"))
                .getAsJsonObject();
        return new Point(
                box.get("x").getAsDouble() + across * box.get("width").getAsDouble(),
                box.get("y").getAsDouble() + down * box.get("height").getAsDouble());
    }

    Point middleOf(String selector) {
        return at(selector, 0.5, 0.5);
    }

    void click(String selector) {
        click(middleOf(selector));
    }

    void click(Point point) {
        press(point);
        release(point);
    }

    void press(Point point) {
        mouse("mousePressed", point, 1);
    }

    void dragTo(Point point) {
        mouse("mouseMoved", point, 0);
    }

    void release(Point point) {
        mouse("mouseReleased", point, 1);
    }

    /** Leaves the finger on the glass. */
    void swipe(Point from, double right, double down) {
        touch("touchStart", List.of(from));
        for (int part = 1; part <= 8; part++) {
            touch("touchMove", List.of(from.plus(right * part / 8, down * part / 8)));
        }
    }

    /** Puts a finger on the first point and moves it through the others. */
    void trace(List<Point> path) {
        touch("touchStart", path.subList(0, 1));
        path.stream().skip(1).forEach(point -> touch("touchMove", List.of(point)));
        liftFinger();
    }

    void liftFinger() {
        touch("touchEnd", List.of());
    }

    void key(String name) {
        keyboard("keyDown", name, false);
        keyboard("keyUp", name, false);
    }

    /** What a key sends while it is held down. */
    void repeatKey(String name) {
        keyboard("keyDown", name, true);
    }

    void type(String text) {
        tools.call("Input.insertText", Map.of("text", text));
    }

    /** Picks from a list, whose pop-up is beyond the reach of events. */
    void choose(String selector, String value) {
        get(selector, "value = " + new JsonPrimitive(value));
        get(selector, "dispatchEvent(new Event('change'))");
    }

    /** Every URL that the page has asked a server for. */
    List<String> requests() {
        return tools.events("Network.requestWillBeSent")
                .map(event -> event.getAsJsonObject("request").get("url").getAsString())
                .toList();
    }

    long writes() {
        // The answer comes after the events of whatever the page has done so far.
        evaluate("0");
        return requests().stream().filter(url -> url.endsWith("/api/set")).count();
    }

    List<String> errors() {
        return Stream.concat(
                        tools.events("Runtime.exceptionThrown"),
                        tools.events("Log.entryAdded")
                                .map(event -> event.getAsJsonObject("entry"))
                                .filter(entry ->
                                        entry.get("source").getAsString().equals("security")))
                .map(JsonObject::toString)
                .toList();
    }

    @Override
    public void close() {
        tools.close();
    }

    private void mouse(String type, Point point, int count) {
        tools.call(
                "Input.dispatchMouseEvent",
                Map.of("type", type, "x", point.x(), "y", point.y(), "button", "left", "clickCount", count));
    }

    private void keyboard(String type, String key, boolean repeat) {
        String text = key.equals("Enter") ? "\r" : "";
        int code = KEY_CODES.get(key);
        tools.call(
                "Input.dispatchKeyEvent",
                Map.of("type", type, "key", key, "windowsVirtualKeyCode", code, "text", text, "autoRepeat", repeat));
    }

    private void touch(String type, List<Point> points) {
        tools.call("Input.dispatchTouchEvent", Map.of("type", type, "touchPoints", points));
    }
}
