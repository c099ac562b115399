package fleetplan.web.workspace;

import java.io.IOException;

/** A file in the Download menu, made from the scenario as it is on the page. */
public record Download(String slug, String label, Writer writer) {
    /** Writes the reply through {@link ViewRequest#ctx}. */
    @FunctionalInterface
    public interface Writer {
        void write(ViewRequest request) throws IOException;
    }
}
