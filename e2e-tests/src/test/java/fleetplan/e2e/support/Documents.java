package fleetplan.e2e.support;

import java.net.http.HttpResponse;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Scenarios to send, and replies to read. */
public final class Documents {
    private Documents() {}

    /** The paper's example under its six-year strategy, which earns 185. */
    public static String machines(String name) {
        return """
                {"format": 1, "name": "%s", "periods": 6,
                 "classes": [{"name": "Machine", "price": 14.0,
                   "profit": [8, 7, 7, 6, 6, 6, 5, 4, 3, 2, 0], "resale": [12, 8, 6, 4, 2, 2, 2, 2, 2, 2, 1],
                   "fleet": [{"age": 1}, {"age": 2}, {"age": 3}, {"age": 4}, {"age": 5}, {"age": 6}]}],
                 "strategies": [{"name": "Six years in Łódź", "type": "optimal"}]}
                """.formatted(name);
    }

    public static JsonNode json(String text) {
        return JsonMapper.shared().readTree(text);
    }

    public static JsonNode json(HttpResponse<String> reply) {
        return json(reply.body());
    }
}
