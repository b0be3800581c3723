/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.web;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.servlet.Servlet;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.handler.AddonSettings;
import org.openhab.binding.proaudio.internal.handler.HandlerContext;
import org.openhab.binding.proaudio.internal.settings.Settings;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.http.whiteboard.HttpWhiteboardConstants;

/** The rack page at {@code /proaudio/}: its files, a stream of what it shows, and its writes. */
@Component(
        service = Servlet.class,
        // Not the whiteboard's annotations: they would keep the whole bundle from resolving without a web server.
        property = {
            HttpWhiteboardConstants.HTTP_WHITEBOARD_SERVLET_NAME + "=proaudio",
            HttpWhiteboardConstants.HTTP_WHITEBOARD_SERVLET_PATTERN + "=/proaudio/*",
            HttpWhiteboardConstants.HTTP_WHITEBOARD_SERVLET_ASYNC_SUPPORTED + ":Boolean=true"
        })
@NonNullByDefault
public final class RackServlet extends HttpServlet {
    private static final long serialVersionUID = 1L;
    private static final String CONTENT_POLICY = "default-src 'none'; script-src 'self'; style-src 'self'; "
            + "img-src 'self'; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'self'; "
            + "require-trusted-types-for 'script'";

    /** Streams belong to the token that opened them, and end with it. */
    private record Admission(RackToken token, RackFeed feed) {}

    private final transient HandlerContext context;
    private final transient DeviceRequests devices;
    private final transient Runnable unfollow;
    private transient volatile @Nullable Admission admission;

    @Activate
    public RackServlet(@Reference HandlerContext context, @Reference AddonSettings addon) {
        this.context = context;
        devices = new DeviceRequests(context);
        unfollow = addon.follow(this::admit);
    }

    private synchronized void admit(Settings settings) {
        Optional<RackToken> token = settings.text(RackToken.SETTING).map(RackToken::new);
        Admission before = admission;
        if (before != null && token.filter(before.token()::isSameAs).isPresent()) {
            return;
        }
        admission = token.map(secret -> new Admission(secret, new RackFeed(context)))
                .orElse(null);
        if (before != null) {
            before.feed().close();
        }
    }

    @Deactivate
    public void deactivate() {
        unfollow.run();
        admit(new Settings(Map.of()));
    }

    @Override
    @NonNullByDefault({})
    protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
        response.setHeader("Content-Security-Policy", CONTENT_POLICY);
        response.setHeader("X-Content-Type-Options", "nosniff");
        response.setHeader("Referrer-Policy", "no-referrer");
        response.setHeader("Cache-Control", "no-store");
        try {
            route(request, response);
        } catch (Refusal refusal) {
            // Or the server would read the rest of a body that nobody wants.
            response.setHeader("Connection", "close");
            refusal.sendTo(response);
        }
    }

    private void route(HttpServletRequest request, HttpServletResponse response) throws IOException, Refusal {
        Admission current = admission;
        if (current == null) {
            throw Refusal.notFound();
        }
        switch (Objects.requireNonNullElse(request.getPathInfo(), "")) {
            case "" -> {
                // Relative, so that it holds behind a proxy.
                response.setStatus(HttpServletResponse.SC_FOUND);
                response.setHeader("Location", "proaudio/");
            }
            case "/api/stream" -> {
                requireMethod(request, response, "GET");
                current.token().check(request);
                current.feed().open(request, response);
            }
            case "/api/set" -> {
                requireMethod(request, response, "POST");
                current.token().check(request);
                Body body = Body.read(request, "thing, channel and value");
                Answer.when(
                        devices.set(body.text("thing"), body.text("channel"), body.text("value")), request, response);
            }
            case "/api/mute-all" -> {
                requireMethod(request, response, "POST");
                current.token().check(request);
                Body body = Body.read(request, "a thing, or with nothing");
                Optional<String> thing = body.has("thing") ? Optional.of(body.text("thing")) : Optional.empty();
                Answer.when(devices.muteAll(thing), request, response);
            }
            case "/api/curve" -> {
                requireMethod(request, response, "POST");
                current.token().check(request);
                Body body = Body.read(request, "thing and strip");
                Answer.when(devices.curve(body.text("thing"), body.text("strip")), request, response);
            }
            default -> {
                requireMethod(request, response, "GET", "HEAD");
                PageFiles.send(Objects.requireNonNullElse(request.getPathInfo(), "/"), response);
            }
        }
    }

    private static void requireMethod(HttpServletRequest request, HttpServletResponse response, String... allowed)
            throws Refusal {
        if (!List.of(allowed).contains(request.getMethod())) {
            response.setHeader("Allow", String.join(", ", allowed));
            throw new Refusal(HttpServletResponse.SC_METHOD_NOT_ALLOWED, "Use " + allowed[0]);
        }
    }
}
