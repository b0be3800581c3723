/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.web;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javax.servlet.Servlet;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.handler.AddonSettings;
import org.openhab.binding.proaudio.internal.handler.HandlerContext;
import org.openhab.binding.proaudio.internal.settings.Settings;
import org.openhab.binding.proaudio.internal.web.http.Body;
import org.openhab.binding.proaudio.internal.web.http.DeferredResponse;
import org.openhab.binding.proaudio.internal.web.http.PageFiles;
import org.openhab.binding.proaudio.internal.web.http.Refusal;
import org.openhab.binding.proaudio.internal.zone.Zones;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.http.whiteboard.HttpWhiteboardConstants;

/** The rack page at {@code /proaudio/}: its files, a stream of what it shows, and its writes. */
@Component(
        service = Servlet.class,
        // RackServletSwitch enables it, since this class cannot be loaded without javax.servlet.
        enabled = false,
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

    private final transient Admissions admissions;
    private final transient DeviceRequests devices;
    private final transient RoomRequests rooms;
    private final transient Runnable unfollow;

    @Activate
    public RackServlet(@Reference HandlerContext context, @Reference Zones zones, @Reference AddonSettings addon) {
        admissions = new Admissions(context, zones);
        devices = new DeviceRequests(context);
        rooms = new RoomRequests(zones);
        unfollow = addon.follow(admissions::follow);
    }

    @Deactivate
    public void deactivate() {
        unfollow.run();
        admissions.follow(new Settings(Map.of()));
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
        if (admissions.isEmpty()) {
            throw Refusal.notFound();
        }
        switch (Objects.requireNonNullElse(request.getPathInfo(), "")) {
            case "" -> {
                // Relative, so that it holds behind a proxy.
                response.setStatus(HttpServletResponse.SC_FOUND);
                response.setHeader("Location", "proaudio/");
            }
            case "/api/stream" -> {
                Admissions.Admission admission = admit(request, response, "GET");
                response.setHeader(
                        "X-Rack-Clearance", admission.clearance().name().toLowerCase(Locale.ROOT));
                boolean onlyRooms = "view=rooms".equals(request.getQueryString());
                (onlyRooms ? admission.rooms() : admission.everything()).open(request, response);
            }
            case "/api/set" ->
                DeferredResponse.when(set(admit(request, response, "POST").clearance(), request), request, response);
            case "/api/mute-all" -> {
                admit(request, response, "POST").clearance().requireRack();
                Body body = Body.read(request, "a thing, or with nothing");
                Optional<String> thing = body.has("thing") ? Optional.of(body.text("thing")) : Optional.empty();
                DeferredResponse.when(devices.muteAll(thing), request, response);
            }
            case "/api/curve" -> {
                admit(request, response, "POST").clearance().requireRack();
                Body body = Body.read(request, "thing and strip");
                DeferredResponse.when(devices.curve(body.text("thing"), body.text("strip")), request, response);
            }
            default -> {
                requireMethod(request, response, "GET", "HEAD");
                PageFiles.send(Objects.requireNonNullElse(request.getPathInfo(), "/"), response);
            }
        }
    }

    private CompletableFuture<JsonElement> set(Clearance clearance, HttpServletRequest request) throws Refusal {
        Body body = Body.read(request, "thing, channel and value");
        String thing = body.text("thing");
        String channel = body.text("channel");
        String value = body.text("value");
        Optional<CompletableFuture<JsonElement>> toZone = rooms.set(thing, channel, value);
        if (toZone.isPresent()) {
            return toZone.get();
        }
        clearance.requireRack();
        return devices.set(thing, channel, value);
    }

    private Admissions.Admission admit(HttpServletRequest request, HttpServletResponse response, String method)
            throws Refusal {
        requireMethod(request, response, method);
        return admissions.of(request);
    }

    private static void requireMethod(HttpServletRequest request, HttpServletResponse response, String... allowed)
            throws Refusal {
        if (!List.of(allowed).contains(request.getMethod())) {
            response.setHeader("Allow", String.join(", ", allowed));
            throw new Refusal(HttpServletResponse.SC_METHOD_NOT_ALLOWED, "Use " + allowed[0]);
        }
    }
}
