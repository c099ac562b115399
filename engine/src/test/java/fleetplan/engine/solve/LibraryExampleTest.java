package fleetplan.engine.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryExampleTest {
    private static final String PROGRAM = """
            import fleetplan.engine.scenario.*;
            import fleetplan.engine.schedule.*;
            import fleetplan.engine.solve.*;
            import java.util.List;

            public class Example {
                public static String run() {
                    %s
                }
            }
            """;

    @Test
    void theLinesInTheManualCompileAndRun(@TempDir Path folder) throws IOException, ReflectiveOperationException {
        String manual = Files.readString(Path.of("../docs/architecture.md"));
        int start = manual.indexOf("```java", manual.indexOf("## The engine as a library")) + "```java".length();
        String lines = manual.substring(start, manual.indexOf("```", start));
        Path source = Files.writeString(folder.resolve("Example.java"), PROGRAM.formatted(lines));
        ByteArrayOutputStream errors = new ByteArrayOutputStream();

        int status = ToolProvider.getSystemJavaCompiler()
                .run(null, null, errors, "-proc:none", "-cp", System.getProperty("java.class.path"), source.toString());

        assertThat(status).as(errors.toString(StandardCharsets.UTF_8)).isZero();
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            assertThat(loader.loadClass("Example").getMethod("run").invoke(null))
                    .isEqualTo("2 vans of age 3 go first");
        }
    }
}
