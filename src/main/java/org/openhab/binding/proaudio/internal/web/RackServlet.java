/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.web;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import javax.servlet.Servlet;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.handler.AddonSettings;
import org.openhab.binding.proaudio.internal.handler.DeviceHandler;
import org.openhab.binding.proaudio.internal.handler.HandlerContext;
import org.openhab.binding.proaudio.internal.settings.Settings;
import org.openhab.binding.proaudio.internal.web.http.Body;
import org.openhab.binding.proaudio.internal.web.http.DeferredResponse;
import org.openhab.binding.proaudio.internal.web.http.Json;
import org.openhab.binding.proaudio.internal.web.http.PageFiles;
import org.openhab.binding.proaudio.internal.web.http.Refusal;
import org.openhab.binding.proaudio.internal.web.muteall.MuteAll;
import org.openhab.binding.proaudio.internal.web.stale.PageCommand;
import org.openhab.binding.proaudio.internal.web.stale.StaleRequests;
import org.openhab.binding.proaudio.internal.web.token.TokenSigner;
import org.openhab.binding.proaudio.internal.zone.ZoneHandler;
import org.openhab.binding.proaudio.internal.zone.Zones;
import org.openhab.core.storage.StorageService;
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
    private static final String THING_OR_NOTHING = "a thing, or with nothing";

    private final transient TokenRegistry tokenRegistry;
    private final transient DeviceRequests devices;
    private final transient RoomRequests rooms;
    private final transient StaleRequests stale = new StaleRequests();
    private final transient MuteAll muteAll;
    private final transient Runnable unfollow;

    @Activate
    public RackServlet(
            @Reference HandlerContext context,
            @Reference Zones zones,
            @Reference AddonSettings addon,
            @Reference StorageService storage) {
        muteAll = new MuteAll(context, storage);
        tokenRegistry = new TokenRegistry(context, zones, muteAll, new TokenSigner(storage));
        devices = new DeviceRequests(context, stale);
        rooms = new RoomRequests(zones, stale);
        unfollow = addon.follow(tokenRegistry::follow);
    }

    @Deactivate
    public void deactivate() {
        unfollow.run();
        tokenRegistry.follow(new Settings(Map.of()));
        muteAll.close();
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
            DeferredResponse.refuse(refusal, request, response);
        }
    }

    private void route(HttpServletRequest request, HttpServletResponse response) throws IOException, Refusal {
        if (tokenRegistry.isEmpty()) {
            throw Refusal.notFound();
        }
        switch (Objects.requireNonNullElse(request.getPathInfo(), "")) {
            case "" -> {
                // Relative, so that it holds behind a proxy.
                response.setStatus(HttpServletResponse.SC_FOUND);
                response.setHeader("Location", "proaudio/");
            }
            case "/api/stream" -> stream(admit(request, response, "GET"), request, response);
            case "/api/set" ->
                DeferredResponse.when(
                        set(admit(request, response, "POST"), PageCommand.read(request)), request, response);
            case "/api/mute-all" ->
                DeferredResponse.when(muteAll(admit(request, response, "POST"), request), request, response);
            case "/api/undo" -> {
                admit(request, response, "POST").accessLevel().requireRack();
                Body body = Body.read(request, THING_OR_NOTHING);
                List<DeviceHandler<?>> handlers = devices.namedBy(body);
                stale.requireFresh(body.number("at"), uids(handlers));
                DeferredResponse.when(muteAll.undo(handlers), request, response);
            }
            case "/api/share" -> {
                admit(request, response, "POST").accessLevel().requireRack();
                Json.send(response, "result", new ShareRequests(tokenRegistry, rooms).share(request));
            }
            case "/api/curve" -> {
                admit(request, response, "POST").accessLevel().requireRack();
                Body body = Body.read(request, "thing and strip");
                DeferredResponse.when(devices.curve(body.text("thing"), body.text("strip")), request, response);
            }
            default -> {
                requireMethod(request, response, "GET", "HEAD");
                PageFiles.send(Objects.requireNonNullElse(request.getPathInfo(), "/"), response);
            }
        }
    }

    private void stream(TokenRegistry.Client client, HttpServletRequest request, HttpServletResponse response)
            throws IOException, Refusal {
        response.setHeader("X-Rack-Clearance", client.kind());
        tokenRegistry.markAsKnown(request, response);
        TokenRegistry.ActiveToken activeToken = client.activeToken();
        boolean onlyRooms = "view=rooms".equals(request.getQueryString());
        (onlyRooms ? activeToken.rooms() : activeToken.everything()).open(request, response, client.scope());
    }

    private CompletableFuture<JsonElement> set(TokenRegistry.Client client, PageCommand write) throws Refusal {
        Optional<ZoneHandler> room = rooms.reachedBy(client.scope(), write.thing());
        if (room.isPresent()) {
            return rooms.set(room.get(), write, client.accessLevel());
        }
        client.accessLevel().requireRack();
        return devices.set(write);
    }

    private CompletableFuture<JsonElement> muteAll(TokenRegistry.Client client, HttpServletRequest request)
            throws Refusal {
        client.accessLevel().requireRack();
        List<DeviceHandler<?>> handlers = devices.namedBy(Body.read(request, THING_OR_NOTHING));
        stale.noteSilence(Stream.concat(uids(handlers).stream(), rooms.uids()));
        return muteAll.mute(handlers, client.activeToken().everything().isSampling());
    }

    private static List<String> uids(List<DeviceHandler<?>> handlers) {
        return handlers.stream()
                .map(handler -> handler.getThing().getUID().getAsString())
                .toList();
    }

    private TokenRegistry.Client admit(HttpServletRequest request, HttpServletResponse response, String method)
            throws Refusal {
        requireMethod(request, response, method);
        return tokenRegistry.of(request);
    }

    private static void requireMethod(HttpServletRequest request, HttpServletResponse response, String... allowed)
            throws Refusal {
        if (!List.of(allowed).contains(request.getMethod())) {
            response.setHeader("Allow", String.join(", ", allowed));
            throw new Refusal(HttpServletResponse.SC_METHOD_NOT_ALLOWED, "Use " + allowed[0]);
        }
    }
}
