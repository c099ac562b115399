package fleetplan.web.workspace;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import fleetplan.engine.scenario.Scenario;
import fleetplan.persistence.format.ScenarioJson;
import fleetplan.web.http.Refusal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** A scenario as the text of a hidden field, so that a page's changes outlast a restart and need no shared memory. */
final class PackedScenarios {
    private static final int LARGEST_DOCUMENT = 64 << 20;
    private static final long MOST_CHARACTERS = 2_000_000;

    private final Cache<String, Scenario> unpacked = Caffeine.newBuilder()
            .maximumWeight(MOST_CHARACTERS)
            .weigher((String text, Scenario scenario) -> text.length())
            .build();

    String pack(Scenario scenario) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream zipped = new GZIPOutputStream(bytes)) {
            zipped.write(ScenarioJson.write(scenario).getBytes(StandardCharsets.UTF_8));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes.toByteArray());
    }

    Scenario unpack(String text) {
        return unpacked.get(text, PackedScenarios::read);
    }

    private static Scenario read(String text) {
        try (InputStream zipped = new GZIPInputStream(
                new ByteArrayInputStream(Base64.getUrlDecoder().decode(text)))) {
            return ScenarioJson.read(zipped.readNBytes(LARGEST_DOCUMENT));
        } catch (IOException | IllegalArgumentException damaged) {
            throw Refusal.badRequest("The form arrived damaged. Reload the page and try again.");
        }
    }
}
