package fleetplan.web;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.core.importer.Location;
import com.tngtech.archunit.junit.AnalyzeClasses;
import com.tngtech.archunit.junit.ArchTest;
import com.tngtech.archunit.junit.ArchTests;
import com.tngtech.archunit.lang.ArchRule;
import fleetplan.engine.cash.Tolerance;
import fleetplan.engine.scenario.Strategy;
import java.time.Instant;
import org.jspecify.annotations.NullMarked;

/** The module rules of docs/architecture.md. */
@AnalyzeClasses(
        packages = {"fleetplan", LayerRules.TEMPLATES},
        importOptions = {ImportOption.DoNotIncludeTests.class, ArchitectureTest.NoTestJars.class})
class ArchitectureTest {
    @ArchTest
    static final ArchTests LAYERS = ArchTests.in(LayerRules.class);

    @ArchTest
    static final ArchRule ENGINE_IS_ONLY_ARITHMETIC = classes()
            .that()
            .resideInAPackage("fleetplan.engine..")
            .should()
            .onlyDependOnClassesThat()
            .resideInAnyPackage(
                    "fleetplan.engine..",
                    "java.lang..",
                    "java.math..",
                    "java.text..",
                    "java.time..",
                    "java.util..",
                    "org.jspecify..",
                    "org.apache.commons..",
                    "");

    @ArchTest
    static final ArchRule ENGINE_READS_NO_CLOCK = noClasses()
            .that()
            .resideInAPackage("fleetplan.engine..")
            .should()
            .callMethod(System.class, "nanoTime")
            .orShould()
            .callMethod(System.class, "currentTimeMillis")
            .orShould()
            .callMethod(Instant.class, "now");

    @ArchTest
    static final ArchRule ENGINE_AGREES_ON_EVERY_MACHINE = noClasses()
            .that()
            .resideInAPackage("fleetplan.engine..")
            .should()
            .callMethod(Math.class, "pow", double.class, double.class)
            .orShould()
            .callMethod(Math.class, "exp", double.class)
            .orShould()
            .callMethod(Math.class, "log", double.class);

    @ArchTest
    static final ArchRule PERSISTENCE_KNOWS_NO_HTTP = noClasses()
            .that()
            .resideInAPackage("fleetplan.persistence..")
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage("io.javalin..", "jakarta.servlet..", "java.net.http..");

    @ArchTest
    static final ArchRule ONLY_PERSISTENCE_KNOWS_SQL = noClasses()
            .that()
            .resideOutsideOfPackage("fleetplan.persistence..")
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage(
                    "java.sql..",
                    "javax.sql..",
                    "org.jdbi..",
                    "org.h2..",
                    "org.flywaydb..",
                    "org.postgresql..",
                    "com.zaxxer..");

    @ArchTest
    static final ArchRule ONLY_THE_ENGINE_SOLVES = noClasses()
            .that()
            .resideOutsideOfPackage("fleetplan.engine..")
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage("org.apache.commons.rng..", "org.apache.commons.statistics..");

    @ArchTest
    static final ArchRule ONLY_THE_ENGINE_SETTLES_TIES = noClasses()
            .that()
            .resideOutsideOfPackage("fleetplan.engine..")
            .should()
            .dependOnClassesThat()
            .belongToAnyOf(Tolerance.class);

    @ArchTest
    static final ArchRule PACKAGES_HAVE_NO_CYCLES =
            slices().matching("fleetplan.(**)").should().beFreeOfCycles();

    /** A test of a strategy's class still compiles when a type is added, while {@code match} and a switch do not. */
    @ArchTest
    static void noStrategyIsTestedByItsClass(JavaClasses all) {
        assertThat(all.stream()
                        .filter(type -> !type.isEquivalentTo(Strategy.class))
                        .flatMap(type -> type.getInstanceofChecks().stream())
                        .filter(check -> check.getRawType().isAssignableTo(Strategy.class)))
                .isEmpty();
    }

    /** NullAway checks only marked packages. */
    @ArchTest
    static void everyPackageIsNullMarked(JavaClasses all) {
        assertThat(all.stream()
                        .filter(type -> !type.getPackage().isAnnotatedWith(NullMarked.class))
                        .map(type -> type.getPackageName())
                        .filter(name -> !name.startsWith(LayerRules.TEMPLATES))
                        .distinct())
                .isEmpty();
    }

    static final class NoTestJars implements ImportOption {
        @Override
        public boolean includes(Location location) {
            return !location.contains("-tests.jar");
        }
    }
}
