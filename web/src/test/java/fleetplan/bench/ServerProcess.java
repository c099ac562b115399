package fleetplan.bench;

import fleetplan.cli.Main;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** The server in a JVM of its own with a 512 MB heap, so that a benchmark's clients share nothing with it. */
final class ServerProcess implements AutoCloseable {
    private static final String READY = "Fleetplan is ready at ";

    private final Process process;
    private final String origin;

    ServerProcess(Path data) {
        this(
                List.of(
                        "-Xmx512m",
                        "-XX:+ExitOnOutOfMemoryError",
                        "-XX:+DisplayVMOutputToStderr",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "--sign-in"),
                data);
    }

    /** With these arguments to {@code java}, and so with whatever heap they give. */
    ServerProcess(List<String> arguments, Path data) {
        ProcessBuilder command = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.command().addAll(arguments);
        command.command().addAll(List.of("--port", "0", "--data", data.toString()));
        command.environment().keySet().removeIf(name -> name.startsWith("FLEETPLAN_"));
        try {
            process = command.redirectError(ProcessBuilder.Redirect.INHERIT).start();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
        BufferedReader output = process.inputReader(StandardCharsets.UTF_8);
        String ready = output.lines()
                .filter(line -> line.startsWith(READY))
                .findFirst()
                .orElseThrow();
        origin = ready.substring(READY.length(), ready.length() - 1);
    }

    String origin() {
        return origin;
    }

    Duration processorTime() {
        return process.info().totalCpuDuration().orElse(Duration.ZERO);
    }

    void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
