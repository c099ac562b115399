package fleetplan.engine.release;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.internal.Internal;
import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The rules of "What stays compatible" in docs/architecture.md, for the engine's public types. */
class ReleasedApiTest {
    private static final Path CLASSES = Path.of("target/classes");
    private static final Path RELEASED_JAR = Path.of("api/released.jar");
    private static final Path CURRENT_JAR = Path.of("target/api.jar");
    private static final Path KEPT = Path.of("api/kept.txt");

    private static Api released;
    private static Api current;

    @BeforeAll
    static void readBoth() throws IOException {
        released = Api.of(RELEASED_JAR);
        current = Api.of(CLASSES);
        current.writeJar(CURRENT_JAR);
    }

    @Test
    void aProgramWrittenForTheReleaseStillCompilesAndLinks() {
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        options.setIncludeSynthetic(true);
        List<JApiClass> compared = new JarArchiveComparator(options)
                .compare(
                        new JApiCmpArchive(RELEASED_JAR.toFile(), "released"),
                        new JApiCmpArchive(CURRENT_JAR.toFile(), "current"));

        assertThat(compared).isNotEmpty();
        assertThat(compared.stream()
                        .filter(type ->
                                released.has(type.getFullyQualifiedName().replace('.', '/')))
                        .flatMap(ReleasedApiTest::breaksIn))
                .isEmpty();
    }

    @Test
    void aTypeThatCouldBeImplementedStillCan() {
        List<String> open = released.types().stream()
                .filter(type -> !Api.isSealed(type))
                .map(type -> type.name)
                .toList();
        assertThat(current.types().stream().filter(Api::isSealed).map(type -> type.name))
                .doesNotContainAnyElementsOf(open);
    }

    @Test
    void whatIsNewlyPublicIsInternalOrListedAsKept() throws IOException {
        Set<String> before = released.declarations().map(Declaration::name).collect(toSet());
        List<String> kept = Files.readAllLines(KEPT).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .toList();
        assertThat(current.declarations().map(Declaration::name).filter(name -> !before.contains(name)))
                .as("Make each package-private, mark it @Internal, or list it in engine/%s", KEPT)
                .containsExactlyInAnyOrderElementsOf(kept);
    }

    @Test
    void noPublicSignatureExposesAnInternalType() {
        assertThat(current.declarations()
                        .flatMap(declaration -> declaration.mentions().stream()
                                .filter(type -> !current.has(type))
                                .map(type -> declaration.name() + " exposes " + type)))
                .isEmpty();
    }

    @Test
    void everyInternalPackageIsMarked() throws IOException {
        try (Stream<Path> files = Files.walk(CLASSES.resolve(Api.INTERNAL_PACKAGES))) {
            assertThat(files.filter(Files::isRegularFile)
                            .map(file -> CLASSES.relativize(file.getParent())
                                    .toString()
                                    .replaceAll("[/\\\\]", "."))
                            .distinct())
                    .isNotEmpty()
                    .allSatisfy(name ->
                            assertThat(Class.forName(name + ".package-info")).hasAnnotation(Internal.class));
        }
    }

    private static Stream<String> breaksIn(JApiClass type) {
        String name = type.getFullyQualifiedName();
        return Stream.of(
                        breaks(name, type),
                        breaks(name + " superclass", type.getSuperclass()),
                        type.getInterfaces().stream()
                                .flatMap(each -> breaks(name + " as " + each.getFullyQualifiedName(), each)),
                        type.getConstructors().stream().flatMap(each -> breaks(name + " constructor", each)),
                        type.getMethods().stream().flatMap(each -> breaks(name + "#" + each.getName(), each)),
                        type.getFields().stream().flatMap(each -> breaks(name + "#" + each.getName(), each)))
                .flatMap(lines -> lines);
    }

    private static Stream<String> breaks(String place, JApiCompatibility element) {
        if (element.isBinaryCompatible() && element.isSourceCompatible()) {
            return Stream.empty();
        }
        return Stream.of(element.getCompatibilityChanges().stream()
                .map(change -> " " + change.getType())
                .collect(joining("", place + " is incompatible", "")));
    }
}
