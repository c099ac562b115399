package fleetplan.bench;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/** One member who lists, searches, opens a scenario, changes its price twice and saves, as a browser would. */
final class LoadClient {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final String PRICE = "classes[0].price";

    /** A request and how long it took. */
    record Sample(String action, double millis) {}

    /** A save that the server called saved. */
    record Acknowledged(String id, int revision, int price) {}

    final List<Sample> samples = new ArrayList<>();
    final List<String> errors = new ArrayList<>();
    final List<Acknowledged> saves = new ArrayList<>();

    private final String origin;
    private final String session;
    private final List<String> ownScenarios;
    private final Random random;

    LoadClient(String origin, String session, List<String> ownScenarios, long seed) {
        this.origin = origin;
        this.session = session;
        this.ownScenarios = ownScenarios;
        this.random = new Random(seed);
    }

    /** Works until a moment, with a pause of about this length before each request. */
    void work(Instant until, Duration pause) {
        while (Instant.now().isBefore(until)) {
            try {
                visit(pause);
            } catch (IOException | InterruptedException | RuntimeException failure) {
                errors.add(failure.toString());
                LockSupport.parkNanos(pause.toNanos());
            }
        }
    }

    /** Opens a scenario's view. Each use of what it gives then sends a price that has not been solved before. */
    Supplier<String> edits(String view) {
        return edits(view, PRICE);
    }

    Supplier<String> edits(String view, String field) {
        Map<String, String> form = editorFields(sendNow(request("/scenarios/" + view)));
        return () -> {
            form.put(field, Double.toString(Double.parseDouble(numberIn(form, field)) + 1e-4));
            String answer = sendNow(post(view, form));
            if (!answer.contains("Unsaved changes") || answer.contains("fault-summary")) {
                throw new IllegalStateException("The edit was not taken: " + answer);
            }
            return answer;
        };
    }

    Supplier<String> views(String view) {
        return () -> sendNow(request("/scenarios/" + view));
    }

    /** The editor groups its digits. */
    private static String numberIn(Map<String, String> form, String field) {
        return form.get(field).replace(",", "");
    }

    private String sendNow(HttpRequest.Builder request) {
        try {
            return send("edit", Duration.ZERO, request);
        } catch (IOException | InterruptedException failure) {
            throw new IllegalStateException(failure);
        }
    }

    private void visit(Duration pause) throws IOException, InterruptedException {
        String sort = List.of("changed", "name", "units").get(random.nextInt(3));
        send("list page", pause, request("/?sort=" + sort + "&page=" + (1 + random.nextInt(5))));
        String words = LoadBench.name(random, 0).replaceFirst(" 0$", "");
        String typed =
                URLEncoder.encode(words.substring(0, 2 + random.nextInt(words.length() - 1)), StandardCharsets.UTF_8);
        send("search", pause, request("/?q=" + typed).header("HX-Request", "true"));

        String id = ownScenarios.get(random.nextInt(ownScenarios.size()));
        Map<String, String> form = editorFields(send("open a scenario", pause, request("/scenarios/" + id)));
        int price = 0;
        for (int edit = 0; edit < 2; edit++) {
            price = Integer.parseInt(numberIn(form, PRICE)) + 1 + random.nextInt(500);
            form.put(PRICE, Integer.toString(price));
            send("recompute", pause, post(id, form));
        }
        form.put("action", "save");
        int revision = Integer.parseInt(form.get("revision")) + 1;
        if (send("save", pause, post(id, form)).contains("Saved</span> Revision " + revision + ",")) {
            saves.add(new Acknowledged(id, revision, price));
        } else {
            errors.add("A save was not shown as saved");
        }
    }

    private String send(String action, Duration pause, HttpRequest.Builder request)
            throws IOException, InterruptedException {
        LockSupport.parkNanos((long) (2 * random.nextDouble() * pause.toNanos()));
        long started = System.nanoTime();
        HttpResponse<byte[]> reply = HTTP.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
        samples.add(new Sample(action, (System.nanoTime() - started) / 1e6));
        if (reply.statusCode() != 200) {
            String said = new String(reply.body(), StandardCharsets.UTF_8);
            throw new IOException(action + " answered " + reply.statusCode() + ": "
                    + said.substring(0, Math.min(200, said.length())));
        }
        InputStream body = new ByteArrayInputStream(reply.body());
        boolean zipped = reply.headers().firstValue("Content-Encoding").isPresent();
        try (InputStream plain = zipped ? new GZIPInputStream(body) : body) {
            return new String(plain.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(origin + path))
                .header("Cookie", "fleetplan_session=" + session)
                .header("Accept-Encoding", "gzip");
    }

    private HttpRequest.Builder post(String id, Map<String, String> form) {
        return request("/scenarios/" + id)
                .header("HX-Request", "true")
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString(encoded(form)));
    }

    static String encoded(Map<String, String> form) {
        return form.entrySet().stream()
                .map(field -> URLEncoder.encode(field.getKey(), StandardCharsets.UTF_8) + "="
                        + URLEncoder.encode(field.getValue(), StandardCharsets.UTF_8))
                .collect(Collectors.joining("&"));
    }

    static Map<String, String> editorFields(String page) {
        Map<String, String> fields = new LinkedHashMap<>();
        for (Element field : Jsoup.parse(page).select("#editor-fields [name]:not(button):not([type=checkbox])")) {
            fields.put(
                    field.attr("name"),
                    field.is("select") ? field.select("option[selected]").val() : field.val());
        }
        return fields;
    }
}
