package fleetplan.e2e.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A finished run of one of the jar's commands. */
public record Run(int status, String out, String err) {
    /** Runs in the plainest locale, where Java would not choose UTF-8 by itself. */
    public static Run of(Object... arguments) {
        ProcessBuilder command =
                Jar.command(Stream.of(arguments).map(String::valueOf).toList());
        command.environment().put("LC_ALL", "C");
        try {
            Process process = command.start();
            process.getOutputStream().close();
            CompletableFuture<String> out = CompletableFuture.supplyAsync(() -> read(process.getInputStream()));
            CompletableFuture<String> err = CompletableFuture.supplyAsync(() -> read(process.getErrorStream()));
            if (!process.waitFor(2, TimeUnit.MINUTES)) {
                process.destroyForcibly();
            }
            return new Run(process.waitFor(), out.join(), err.join());
        } catch (IOException | InterruptedException failure) {
            throw new IllegalStateException(failure);
        }
    }

    /** Holds a failure to its status and to one line that says these things. */
    public void assertRefused(int expectedStatus, String... words) {
        assertThat(err.lines()).singleElement().asString().contains(words).doesNotContain("Exception");
        assertThat(status).isEqualTo(expectedStatus);
        assertThat(out).isEmpty();
    }

    private static String read(InputStream stream) {
        try {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
