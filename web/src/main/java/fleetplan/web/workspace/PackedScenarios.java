package fleetplan.web.workspace;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import fleetplan.engine.scenario.Scenario;
import fleetplan.persistence.format.ScenarioJson;
import fleetplan.web.http.ConcurrencyLimit;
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

/** A scenario as the text of a hidden field, so that a page's changes survive a restart and need no shared memory. */
final class PackedScenarios {
    /** A document that arrived within the limit may be up to twice as long once it is laid out. */
    private static final int MAX_DOCUMENT_BYTES = 2 * ScenarioJson.MAX_BYTES;

    private static final long MAX_BYTES = 12_000_000;

    /** Weighed by the document's own size, which can be a thousand times that of its packed text. */
    private record Unpacked(Scenario scenario, int bytes) {}

    private final ConcurrencyLimit large = new ConcurrencyLimit(1);
    private final Cache<String, Unpacked> unpacked = Caffeine.newBuilder()
            .maximumWeight(MAX_BYTES)
            .weigher((String text, Unpacked read) -> text.length() + read.bytes())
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
        Unpacked known = unpacked.getIfPresent(text);
        if (known == null) {
            byte[] start = inflate(text, ConcurrencyLimit.SMALL_BYTES);
            known = start.length < ConcurrencyLimit.SMALL_BYTES
                    ? read(start)
                    : large.call(() -> read(inflate(text, MAX_DOCUMENT_BYTES + 1)));
            unpacked.put(text, known);
        }
        return known.scenario();
    }

    private static byte[] inflate(String text, int maxBytes) {
        try (InputStream zipped = new GZIPInputStream(
                new ByteArrayInputStream(Base64.getUrlDecoder().decode(text)))) {
            return zipped.readNBytes(maxBytes);
        } catch (IOException | IllegalArgumentException unreadable) {
            throw damaged();
        }
    }

    private static Unpacked read(byte[] document) {
        if (document.length > MAX_DOCUMENT_BYTES) {
            throw Refusal.tooLarge();
        }
        try {
            return new Unpacked(ScenarioJson.read(document), document.length);
        } catch (IllegalArgumentException unreadable) {
            throw damaged();
        }
    }

    private static Refusal damaged() {
        return Refusal.badRequest("The form arrived damaged. Reload the page and try again.");
    }
}
