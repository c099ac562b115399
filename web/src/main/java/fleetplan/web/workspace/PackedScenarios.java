package fleetplan.web.workspace;

import fleetplan.compute.Footprint;
import fleetplan.compute.MemoryBudget;
import fleetplan.compute.MemoryCache;
import fleetplan.compute.RequestMemory;
import fleetplan.engine.scenario.Scenario;
import fleetplan.persistence.format.ScenarioJson;
import fleetplan.web.http.Refusal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** A scenario as the text of a hidden field, so that a page's changes survive a restart and need no shared memory. */
final class PackedScenarios {
    /** A page that release 1.0 drew holds its document laid out, which is up to twice as long. */
    private static final int MAX_DOCUMENT_BYTES = 2 * ScenarioJson.MAX_BYTES;

    /** What was packed lately, so that a page's next post need not be parsed. */
    private final MemoryCache<String, Scenario> known = MemoryCache.ofRecomputable(MemoryBudget.HEAP);

    String pack(Scenario scenario) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream zipped = new GZIPOutputStream(bytes)) {
            ScenarioJson.writeCompact(scenario, zipped);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        String text = Base64.getUrlEncoder().withoutPadding().encodeToString(bytes.toByteArray());
        known.put(text, scenario, scenario, text.length());
        return text;
    }

    Scenario unpack(String text) {
        return known.find(text).orElseGet(() -> {
            Scenario scenario = read(text);
            known.put(text, scenario, scenario, text.length());
            return scenario;
        });
    }

    /** The document is measured first, since it can be a thousand times as long as its packed text. */
    private static Scenario read(String text) {
        try {
            byte[] zipped = Base64.getUrlDecoder().decode(text);
            int length = lengthOf(zipped);
            return RequestMemory.during(
                    Footprint.toCopy(length), () -> RequestMemory.parse(ScenarioJson.decode(inflate(zipped, length))));
        } catch (IOException | UncheckedIOException | IllegalArgumentException unreadable) {
            throw damaged();
        }
    }

    private static int lengthOf(byte[] zipped) throws IOException {
        try (InputStream document = new GZIPInputStream(new ByteArrayInputStream(zipped))) {
            long length = document.skip(MAX_DOCUMENT_BYTES + 1L);
            if (length > MAX_DOCUMENT_BYTES) {
                throw Refusal.tooLarge();
            }
            return (int) length;
        }
    }

    private static byte[] inflate(byte[] zipped, int length) {
        try (InputStream document = new GZIPInputStream(new ByteArrayInputStream(zipped))) {
            return document.readNBytes(length);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Refusal damaged() {
        return Refusal.badRequest("The form arrived damaged. Reload the page and try again.");
    }
}
