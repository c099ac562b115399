package fleetplan.web.server;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.examples.PaperExample;
import fleetplan.persistence.accounts.Accounts;
import fleetplan.persistence.accounts.Member;
import fleetplan.persistence.db.Secrets;
import fleetplan.persistence.format.ScenarioJson;
import fleetplan.persistence.links.LinkStore;
import fleetplan.persistence.links.LinkTerms;
import fleetplan.persistence.links.ShareLink;
import fleetplan.persistence.scenarios.ListQuery;
import fleetplan.persistence.scenarios.NewRevision;
import fleetplan.persistence.scenarios.ScenarioPage;
import fleetplan.persistence.scenarios.ScenarioStore;
import fleetplan.web.http.Site;
import io.javalin.router.Endpoint;
import java.io.IOException;
import java.net.URLEncoder;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Walks every route as each kind of caller. What is open is listed here, so opening a route takes a change to this test. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class RouteTableTest {
    private static final Pattern OPEN = Pattern.compile("/health|/sign-in|/join/\\{token}|/(static|webjars)/<file>");
    private static final Pattern SHARED = Pattern.compile("/s/\\{token}(/.*)?");
    private static final Pattern ADMINISTRATORS = Pattern.compile("/(members|backup)(/.*)?");
    private static final String PASSWORD = "correct horse battery";

    private ServerUnderTest server;
    private ScenarioStore store;
    private LinkStore links;
    private String scenarioId;
    private ShareLink link;
    private String memberCookie;
    private String apiToken;

    @BeforeAll
    void start(@TempDir Path data) throws IOException {
        server = new ServerUnderTest(data, Site.of("127.0.0.1", "https://fleetplan.example", false));
        store = new ScenarioStore(server.database);
        scenarioId = store.create(named("Shared")).scenarioId();
        store.save(scenarioId, 1, named("Secret"));
        store.create(named("Secret"));
        links = new LinkStore(server.database, Clock.systemUTC());
        link = links.create(new LinkTerms(scenarioId, 1, "Secret", "", null), "Secret");
        Accounts accounts = Accounts.in(server.database);
        Member member = accounts.invitations()
                .accept(accounts.invitations().invite("Ben", false).token(), "", PASSWORD)
                .orElseThrow();
        memberCookie = "fleetplan_session=" + accounts.sessions().start(member);
        apiToken = accounts.tokens().create(member, "script");
    }

    @AfterAll
    void stop() {
        server.close();
    }

    @Test
    void noOtherRouteAnswersAStrangerOrALinkHolder() {
        List<Endpoint> closed = server.routes().stream()
                .filter(route -> !is(route, OPEN) && !is(route, SHARED))
                .toList();
        assertThat(closed).hasSizeGreaterThan(40);
        for (Endpoint route : closed) {
            String[] asLinkHolder = {
                "Authorization",
                "Bearer " + link.token(),
                "Cookie",
                "fleetplan_session=" + link.token(),
                "Referer",
                server.origin() + "/s/" + link.token()
            };
            for (HttpResponse<String> reply :
                    List.of(call(route, link.token()), call(route, link.token(), asLinkHolder))) {
                if (isGet(route) && !route.path.startsWith("/api/")) {
                    assertThat(reply.headers().firstValue("Location").orElse(""))
                            .as(route.path)
                            .startsWith("/sign-in");
                    assertThat(server.send("HEAD", pathOf(route, ""), "").statusCode())
                            .as(route.path)
                            .isEqualTo(303);
                } else {
                    assertThat(reply.statusCode()).as(route.path).isEqualTo(401);
                }
                assertThat(reply.body()).as(route.path).doesNotContain("Secret", "Shared");
            }
        }
    }

    @Test
    void aLinkOpensEveryViewOfItsOwnRevisionAndLeadsNowhereElse() {
        for (Endpoint route :
                routes(SHARED).stream().filter(RouteTableTest::isGet).toList()) {
            HttpResponse<String> reply =
                    server.get(pathOf(route, link.token()) + "?revision=2&number=2&id=" + scenarioId);
            assertThat(reply.statusCode()).as(route.path).isBetween(200, 204);
            assertThat(reply.body()).as(route.path).doesNotContain("Secret", "/scenarios/");
            assertThat(Jsoup.parse(reply.body()).select("a[href^=/]").eachAttr("href"))
                    .as(route.path)
                    .allMatch(href -> href.startsWith("/s/" + link.token()) || href.equals("/sign-in"));
        }
    }

    @Test
    void aLinkHolderSavesNothing() {
        String path = "/s/" + link.token();
        String form =
                Jsoup.parse(server.get(path).body())
                        .select("input[name][form=editor], select[name][form=editor]")
                        .stream()
                        .filter(field -> field.attr("type").equals("hidden"))
                        .map(field -> field.attr("name") + "=" + URLEncoder.encode(field.val(), StandardCharsets.UTF_8))
                        .collect(Collectors.joining("&"));
        ListQuery all = new ListQuery("", ListQuery.Sort.NAME, false, false, 1, 99);
        ScenarioPage before = store.list(all);

        assertThat(server.send("POST", path, form + "&action=save&revisionNote=x")
                        .statusCode())
                .isEqualTo(403);
        assertThat(server.send("POST", path, form + "&action=save-copy").statusCode())
                .isEqualTo(403);
        assertThat(server.send("POST", path, form + "&action=save&revisionNote=x", "Cookie", memberCookie)
                        .statusCode())
                .isEqualTo(403);
        assertThat(store.list(all)).isEqualTo(before);
    }

    @Test
    void revokedExpiredAndUnknownLinksLookAlikeOnEveryRoute() {
        ShareLink revoked = links.create(link.terms(), "");
        links.revoke(scenarioId, revoked.id());
        ShareLink expired = links.create(
                new LinkTerms(scenarioId, null, "", "", Instant.now().minusSeconds(1)), "");
        for (Endpoint route : routes(SHARED)) {
            assertThat(Stream.of(revoked.token(), expired.token(), Secrets.next())
                            .map(token -> call(route, token))
                            .map(reply -> reply.statusCode() + reply.body())
                            .distinct())
                    .as(route.path)
                    .singleElement()
                    .asString()
                    .startsWith("404");
        }
    }

    @Test
    void aMemberIsNoAdministratorAndEachSecretOpensOnlyItsOwnDoor() {
        assertThat(routes(ADMINISTRATORS))
                .isNotEmpty()
                .allMatch(route -> call(route, "", "Cookie", memberCookie).statusCode() == 403);
        assertThat(server.get("/", "Cookie", memberCookie).statusCode()).isEqualTo(200);
        assertThat(server.get("/api/scenarios", "Authorization", "Bearer " + apiToken)
                        .statusCode())
                .isEqualTo(200);
        assertThat(server.get("/api/scenarios", "Cookie", memberCookie).statusCode())
                .isEqualTo(401);
        assertThat(server.get("/account", "Authorization", "Bearer " + apiToken).statusCode())
                .isEqualTo(303);
    }

    @ParameterizedTest
    @CsvSource({
        "Sec-Fetch-Site, cross-site",
        "Sec-Fetch-Site, same-site",
        "Origin, https://elsewhere.example",
        "Origin, null",
        "Origin, http://fleetplan.example"
    })
    void everyWriteFromAnotherSiteIsRefused(String header, String value) {
        for (Endpoint route : server.routes().stream()
                .filter(each -> !isGet(each) && !each.method.name().equals("HEAD"))
                .toList()) {
            HttpResponse<String> reply = call(
                    route, link.token(), header, value, "Cookie", memberCookie, "Authorization", "Bearer " + apiToken);
            assertThat(reply.statusCode()).as(route.path).isEqualTo(403);
            assertThat(reply.body()).as(route.path).contains("another site");
        }
    }

    @Test
    void staticFilesAreOpenAndTaggedAndNothingElseInTheJarIs() {
        HttpResponse<String> script = server.get("/static/js/app.js");
        assertThat(script.body()).contains("drawCharts");
        assertThat(script.headers().firstValue("Content-Type").orElseThrow()).startsWith("text/javascript");
        assertThat(script.headers().allValues("Cache-Control")).containsExactly("no-cache");
        String tag = script.headers().firstValue("ETag").orElseThrow();
        assertThat(server.get("/static/js/app.js", "If-None-Match", tag).statusCode())
                .isEqualTo(304);
        assertThat(server.get("/static/js/copy.js", "If-None-Match", tag).statusCode())
                .isEqualTo(200);

        for (String path : List.of(
                "/static/js",
                "/static/js/none.js",
                "/static/../simplelogger.properties",
                "/webjars/..%2F..%2F..%2Fstatic%2Fjs%2Fapp.js")) {
            assertThat(server.get(path).statusCode()).as(path).isIn(400, 404);
        }
    }

    @Test
    void everyReplyCarriesTheProtectiveHeaders() {
        for (String path :
                List.of("/", "/sign-in", "/nowhere", "/api/scenarios", "/static/js/app.js", "/s/" + link.token())) {
            Map<String, List<String>> headers = server.get(path).headers().map();
            assertThat(headers.get("Content-Security-Policy").get(0))
                    .contains("default-src 'self'", "frame-ancestors 'none'")
                    .doesNotContain("unsafe");
            assertThat(headers.get("X-Content-Type-Options")).containsExactly("nosniff");
            assertThat(headers.get("X-Robots-Tag").get(0)).contains("noindex");
            assertThat(headers.get("Referrer-Policy")).containsExactly("same-origin");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "/account?a=b, /account?a=b",
        "//elsewhere.example, /",
        "/\\elsewhere.example, /",
        "https://elsewhere.example, /"
    })
    void signingInBehindAnHttpsProxySetsASecureCookieAndStaysOnThisSite(String next, String landing) {
        String form = "name=ben&password=" + PASSWORD.replace(' ', '+') + "&next="
                + URLEncoder.encode(next, StandardCharsets.UTF_8);
        HttpResponse<String> reply = server.send("POST", "/sign-in", form, "Origin", "https://fleetplan.example");

        assertThat(reply.headers().firstValue("Location")).contains(landing);
        assertThat(reply.headers().firstValue("Set-Cookie").orElseThrow())
                .contains("HttpOnly", "Secure", "SameSite=Lax");
    }

    @Test
    void theOpenApiFileHasExactlyTheRoutesForProgramsAndTheirFields() {
        JsonNode described = JsonMapper.shared().readTree(Path.of("../docs/openapi.json"));
        assertThat(described.get("paths").properties().stream()
                        .flatMap(path -> path.getValue().propertyNames().stream()
                                .map(method -> method.toUpperCase(Locale.ROOT) + " " + path.getKey())))
                .containsExactlyInAnyOrderElementsOf(routes(Pattern.compile("/api/.*|/health")).stream()
                        .map(route -> route.method.name() + " " + route.path)
                        .toList());

        String document = ScenarioJson.write(PaperExample.scenario());
        Map.of(
                        "Listed", api("GET", "/api/scenarios", "").get(0),
                        "ListedRevision",
                                api("GET", "/api/scenarios/" + scenarioId + "/revisions", "")
                                        .get(0),
                        "Stored", api("POST", "/api/scenarios", document),
                        "Result", api("POST", "/api/solve", document),
                        "Problem", api("GET", "/api/scenarios/none", ""))
                .forEach((schema, reply) -> assertThat(reply.propertyNames())
                        .containsExactlyInAnyOrderElementsOf(described
                                .at("/components/schemas/" + schema + "/required")
                                .valueStream()
                                .map(JsonNode::asString)
                                .toList()));
    }

    private JsonNode api(String method, String path, String body) {
        return JsonMapper.shared()
                .readTree(server.send(method, path, body, "Authorization", "Bearer " + apiToken)
                        .body());
    }

    private HttpResponse<String> call(Endpoint route, String token, String... headers) {
        return server.send(route.method.name(), pathOf(route, token), "", headers);
    }

    private String pathOf(Endpoint route, String token) {
        return route.path
                .replace("{id}", scenarioId)
                .replace("{token}", token)
                .replace("{linkId}", link.id())
                .replaceAll("\\{\\w+}", "2");
    }

    private List<Endpoint> routes(Pattern paths) {
        return server.routes().stream().filter(route -> is(route, paths)).toList();
    }

    private static boolean is(Endpoint route, Pattern paths) {
        return paths.matcher(route.path).matches();
    }

    private static boolean isGet(Endpoint route) {
        return route.method.name().equals("GET");
    }

    private static NewRevision named(String name) {
        return NewRevision.of(PaperExample.scenario().toBuilder().name(name).build(), "", "", "");
    }
}
