package fleetplan.web.http;

import io.javalin.http.Context;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A path on this server with its query, built without string pasting. Parameters are kept in name order. */
public record Address(String path, Map<String, String> parameters) {
    private static final Pattern REFERER = Pattern.compile("(?<origin>https?://(?<host>[^/]+))(?<href>/.*)");
    private static final Pattern PARAMETER =
            Pattern.compile("[?&]([\\w.-]+)=((?:[^&%]|%\\p{XDigit}{2}){0,200})(?=&|$)");

    public Address {
        parameters = Collections.unmodifiableMap(new TreeMap<>(parameters));
    }

    public static Address of(String path) {
        return new Address(path, Map.of());
    }

    /** The address that was asked for. */
    public static Address of(Context ctx) {
        Map<String, String> parameters = new HashMap<>();
        ctx.queryParamMap()
                .forEach((name, values) -> values.stream().findFirst().ifPresent(value -> parameters.put(name, value)));
        return new Address(ctx.path(), parameters);
    }

    /** The path and query of the page that the browser came from, if it says that it was one of this server's. */
    public static Optional<Address> referring(Context ctx) {
        Matcher referer = REFERER.matcher(Objects.toString(ctx.header("Referer"), ""));
        if (!referer.matches()
                || !(referer.group("host").equalsIgnoreCase(ctx.host())
                        || referer.group("origin").equals(Site.of(ctx).baseUrl()))) {
            return Optional.empty();
        }
        return Optional.of(parse(referer.group("href")));
    }

    /** The inverse of {@link #href}. Parameters that are not well formed are left out. */
    public static Address parse(String href) {
        Address parsed = of(href.replaceFirst("(?s)\\?.*", ""));
        Matcher parameter = PARAMETER.matcher(href);
        while (parameter.find()) {
            parsed = parsed.with(parameter.group(1), URLDecoder.decode(parameter.group(2), StandardCharsets.UTF_8));
        }
        return parsed;
    }

    /** A parameter's value; empty where it is absent. */
    public String get(String name) {
        return parameters.getOrDefault(name, "");
    }

    /** A whole-number parameter, brought within bounds, so that an old or mistyped link still shows something. */
    public int number(String name, int min, int max, int fallback) {
        int given = get(name).matches("-?\\d{1,9}") ? Integer.parseInt(get(name)) : fallback;
        return Math.max(min, Math.min(max, given));
    }

    /** An empty value removes the parameter. */
    public Address with(String name, String value) {
        Map<String, String> changed = new HashMap<>(parameters);
        changed.compute(name, (key, old) -> value.isEmpty() ? null : value);
        return new Address(path, changed);
    }

    public Address with(String name, int value) {
        return with(name, Integer.toString(value));
    }

    public Address without(String name) {
        return with(name, "");
    }

    /** Another path, with only the named parameters. */
    public Address moved(String newPath, String... kept) {
        Address moved = of(newPath);
        for (String name : kept) {
            moved = moved.with(name, get(name));
        }
        return moved;
    }

    public String href() {
        StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");
        parameters.forEach((name, value) -> query.add(encode(name) + "=" + encode(value)));
        return path + query;
    }

    private static String encode(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8);
    }
}
