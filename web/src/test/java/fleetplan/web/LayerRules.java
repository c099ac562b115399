package fleetplan.web;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.junit.ArchTest;
import com.tngtech.archunit.lang.ArchRule;
import java.util.List;

/** The layers inside the web module. Templates are compiled to classes, so the same rules hold for them. */
final class LayerRules {
    static final String TEMPLATES = "gg.jte.generated.precompiled";

    /** The packages beneath {@code fleetplan.web}, lowest first. */
    private static final List<String> BENEATH_WEB = List.of("text", "tables", "compute", "library", "reports", "files");

    @ArchTest
    static final ArchRule ONLY_WEB_KNOWS_HTTP = noClasses()
            .that()
            .resideOutsideOfPackages("fleetplan.web..", TEMPLATES + "..")
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage("io.javalin..", "jakarta.servlet..", "org.eclipse.jetty..", "gg.jte..");

    @ArchTest
    static final ArchRule ONLY_THE_COMMANDS_USE_WEB = noClasses()
            .that()
            .resideOutsideOfPackages("fleetplan.web..", "fleetplan.cli..", TEMPLATES + "..")
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage("fleetplan.web..", "fleetplan.cli..");

    @ArchTest
    static final ArchRule NO_VIEW_USES_ANOTHER =
            slices().matching("..views.(*)..").should().notDependOnEachOther();

    @ArchTest
    static final ArchRule NO_PAGE_USES_ANOTHER =
            slices().matching("..pages.(*)..").should().notDependOnEachOther();

    @ArchTest
    static final ArchRule ONLY_THE_SERVER_USES_VIEWS = noClasses()
            .that()
            .resideOutsideOfPackages("..views..", "fleetplan.web.server..")
            .should()
            .dependOnClassesThat()
            .resideInAPackage("..views..");

    @ArchTest
    static final ArchRule ONLY_THE_SERVER_AND_THE_COMMANDS_USE_PAGES = noClasses()
            .that()
            .resideOutsideOfPackages("..pages..", "fleetplan.web.server..", "fleetplan.cli..")
            .should()
            .dependOnClassesThat()
            .resideInAPackage("..pages..");

    @ArchTest
    static void noLayerUsesOneAboveIt(JavaClasses all) {
        for (int layer = 0; layer < BENEATH_WEB.size() - 1; layer++) {
            noClasses()
                    .that()
                    .resideInAPackage(packagesOf(BENEATH_WEB.get(layer)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(BENEATH_WEB.stream()
                            .skip(layer + 1L)
                            .map(LayerRules::packagesOf)
                            .toArray(String[]::new))
                    .check(all);
        }
    }

    @ArchTest
    static void templateFoldersMirrorThePackages(JavaClasses all) {
        assertThat(all.stream()
                        .map(JavaClass::getPackageName)
                        .filter(name -> name.startsWith(TEMPLATES))
                        .map(name -> name.replace(TEMPLATES, "fleetplan.web"))
                        .distinct())
                .isNotEmpty()
                .allMatch(all::containPackage);
    }

    private LayerRules() {}

    private static String packagesOf(String layer) {
        return "fleetplan." + layer + "..";
    }
}
