package fleetplan.web.api;

import fleetplan.web.http.Address;
import fleetplan.web.http.Refusal;
import io.javalin.http.Context;
import java.util.List;
import java.util.Locale;

/** A request's parameters. Unlike a page, the API refuses one that it cannot read. */
record Query(Address address) {
    static Query of(Context ctx) {
        return new Query(Address.of(ctx));
    }

    static int whole(String name, String text, int max) {
        if (!text.matches("[1-9]\\d{0,8}") || Integer.parseInt(text) > max) {
            throw Refusal.badRequest("\"" + name + "\" must be a whole number from 1"
                    + (max < Integer.MAX_VALUE ? " to " + max : "") + ".");
        }
        return Integer.parseInt(text);
    }

    int whole(String name, int max, int otherwise) {
        return address.get(name).isEmpty() ? otherwise : whole(name, address.get(name), max);
    }

    boolean flag(String name) {
        return word(name, List.of("false", "true")).equals("true");
    }

    /** The first word is the default. */
    String word(String name, List<String> words) {
        String given = address.get(name).toLowerCase(Locale.ROOT);
        if (!given.isEmpty() && !words.contains(given)) {
            throw Refusal.badRequest("\"" + name + "\" must be one of " + String.join(", ", words) + ".");
        }
        return given.isEmpty() ? words.get(0) : given;
    }
}
