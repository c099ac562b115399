package fleetplan.web.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLEncoder;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** A browser without scripts: it follows links, and posts a scenario's editor with the button that is pressed. */
final class PlainBrowser {
    private final ServerUnderTest server;
    private final String form;
    private final Map<String, String> fields = new LinkedHashMap<>();
    private String address = "";
    private HttpResponse<String> reply;
    private Document page;

    PlainBrowser(ServerUnderTest server, String address) {
        this(server, address, "editor");
    }

    PlainBrowser(ServerUnderTest server, String address, String form) {
        this.server = server;
        this.form = form;
        open(address);
    }

    void open(String href) {
        address = href;
        show(server.get(href));
    }

    /** Names and texts in turn. */
    PlainBrowser type(String... entries) {
        for (int i = 0; i < entries.length; i += 2) {
            assertThat(fields).containsKey(entries[i]);
            fields.put(entries[i], entries[i + 1]);
        }
        return this;
    }

    /** Ticks the box with this label, or unticks it if it is ticked. */
    PlainBrowser tick(String label) {
        String name = box(label);
        if (fields.remove(name) == null) {
            fields.put(name, "on");
        }
        return this;
    }

    boolean isTicked(String label) {
        return fields.containsKey(box(label));
    }

    private String box(String text) {
        Element label = page.select("label").stream()
                .filter(each -> each.text().equals(text))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No box " + text));
        return label.hasAttr("for")
                ? label.attr("for")
                : label.expectFirst("input").attr("name");
    }

    PlainBrowser tickBox(String selector) {
        fields.put(page.expectFirst(selector).attr("name"), "on");
        return this;
    }

    String href(String selector) {
        return page.expectFirst(selector).attr("href");
    }

    /** Presses the editor's first button with this action or label. */
    void press(String button) {
        post(page.select("button[form=" + form + "]").stream()
                .filter(each -> each.val().equals(button) || each.text().equals(button))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No button " + button))
                .val());
    }

    void post(String action) {
        fields.put("action", action);
        show(server.send(
                "POST",
                address,
                fields.entrySet().stream()
                        .map(field -> encode(field.getKey()) + "=" + encode(field.getValue()))
                        .collect(Collectors.joining("&"))));
    }

    void follow(String selector) {
        open(page.expectFirst(selector).attr("href"));
    }

    /** As the button that stands in for a link does. */
    void followWithEntries(String selector) {
        post("go:" + page.expectFirst(selector).attr("href"));
    }

    void submit(String selector, String body) {
        show(server.send("POST", page.expectFirst(selector).attr("action"), body));
    }

    String value(String name) {
        return fields.get(name);
    }

    String text(String selector) {
        return page.select(selector).text();
    }

    int count(String selector) {
        return page.select(selector).size();
    }

    HttpResponse<String> reply() {
        return reply;
    }

    private void show(HttpResponse<String> answer) {
        Optional<String> redirect = answer.headers().firstValue("Location");
        if (redirect.isPresent()) {
            open(redirect.get());
            return;
        }
        reply = answer;
        page = Jsoup.parse(answer.body());
        fields.clear();
        for (Element field : page.select("[form=" + form + "][name]:not(button, [type=checkbox]:not([checked]))")) {
            fields.putIfAbsent(field.attr("name"), valueOf(field));
        }
    }

    private static String valueOf(Element field) {
        if (field.is("select")) {
            Element selected = field.selectFirst("option[selected]");
            return (selected == null ? field.expectFirst("option") : selected).val();
        }
        if (field.is("textarea")) {
            return field.wholeText().strip();
        }
        return field.is("[type=checkbox]") ? "on" : field.val();
    }

    private static String encode(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8);
    }
}
