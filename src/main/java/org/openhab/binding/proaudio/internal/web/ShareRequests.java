/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.web;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import io.nayuki.qrcodegen.QrCode;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.web.http.Body;
import org.openhab.binding.proaudio.internal.web.http.Json;
import org.openhab.binding.proaudio.internal.web.http.Refusal;
import org.openhab.binding.proaudio.internal.web.token.SharedLinks;

/** Makes the link to some rooms, and its QR code. */
@NonNullByDefault
record ShareRequests(TokenRegistry tokenRegistry, RoomRequests rooms) {
    /** {@code {link, qr}}, where the code is rows of 1 for dark and 0 for light. */
    JsonElement share(HttpServletRequest request) throws Refusal {
        Body body = Body.read(request, "a list of rooms, and the address of the page");
        List<String> picked = body.texts("rooms");
        for (String room : picked) {
            if (rooms.handler(room).isEmpty()) {
                throw new Refusal(HttpServletResponse.SC_NOT_FOUND, "There is no room " + room);
            }
        }
        SharedLinks links = tokenRegistry
                .sharedLinks()
                .orElseThrow(() -> new Refusal(
                        HttpServletResponse.SC_CONFLICT, "Set the add-on's roomToken (Room Page Token) first"));
        // Behind a proxy only the browser knows the address.
        String link = body.text("address") + "#token=" + links.tokenFor(picked);
        JsonObject answer = new JsonObject();
        answer.addProperty("link", link);
        answer.add("qr", Json.array(rowsOf(QrCode.encodeText(link, QrCode.Ecc.LOW)), JsonPrimitive::new));
        return answer;
    }

    private static List<String> rowsOf(QrCode code) {
        return IntStream.range(0, code.size)
                .mapToObj(y -> IntStream.range(0, code.size)
                        .mapToObj(x -> code.getModule(x, y) ? "1" : "0")
                        .collect(Collectors.joining()))
                .toList();
    }
}
