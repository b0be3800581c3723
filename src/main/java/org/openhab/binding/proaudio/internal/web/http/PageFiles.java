/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.web.http;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.servlet.http.HttpServletResponse;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The page's own files. They hold no data, so they need no token. */
@NonNullByDefault
public final class PageFiles {
    private static final Pattern NAME = Pattern.compile("/[a-z]+\\.(html|css|js|svg)");
    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "css", "text/css", "js", "text/javascript", "svg", "image/svg+xml");

    private PageFiles() {}

    public static void send(String path, HttpServletResponse response) throws IOException, Refusal {
        Matcher name = NAME.matcher(path.equals("/") ? "/index.html" : path);
        try (InputStream file = name.matches() ? PageFiles.class.getResourceAsStream("/rack" + name.group()) : null) {
            if (file == null) {
                throw Refusal.notFound();
            }
            response.setContentType(TYPES.get(name.group(1)) + ";charset=utf-8");
            file.transferTo(response.getOutputStream());
        }
    }
}
