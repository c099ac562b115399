package fleetplan.e2e.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Starts the packaged jar. The tests do so often, so one first run archives its loaded classes for the others. */
public final class Jar {
    private static final List<String> SHARED_CLASSES = archiveClasses();

    private Jar() {}

    /** A run of the jar with these arguments. */
    public static ProcessBuilder command(List<String> arguments) {
        return command(SHARED_CLASSES, arguments);
    }

    private static ProcessBuilder command(List<String> jvmOptions, List<String> arguments) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(List.of(java, "-Xmx512m", "-XX:TieredStopAtLevel=1"));
        command.addAll(jvmOptions);
        command.addAll(List.of("-jar", System.getProperty("fleetplan.jar")));
        command.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().keySet().removeIf(name -> name.startsWith("FLEETPLAN_"));
        return builder;
    }

    /** Gives no option where the JVM wrote no archive, as on Windows, which ends a process at once. */
    private static List<String> archiveClasses() {
        Path folder;
        try {
            folder = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "shared-classes");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        Path archive = folder.resolve("fleetplan.jsa");
        archive.toFile().deleteOnExit();
        try (RunningServer server = new RunningServer(command(
                List.of("-XX:ArchiveClassesAtExit=" + archive),
                List.of("serve", "--port", "0", "--data", folder.toString())))) {
            String id = Documents.json(server.post("/api/scenarios", Documents.machines("Machines")))
                    .get("id")
                    .asString();
            server.get("/");
            server.get("/scenarios/" + id + "/compare");
        }
        return Files.exists(archive) ? List.of("-XX:SharedArchiveFile=" + archive) : List.of();
    }
}
