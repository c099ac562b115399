package fleetplan.web;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.junit.AnalyzeClasses;
import com.tngtech.archunit.junit.ArchTest;
import com.tngtech.archunit.lang.ArchRule;

/** The engine's own side of these rules is in its ReleasedApiTest. */
@AnalyzeClasses(
        packages = {"fleetplan", "gg.jte.generated"},
        importOptions = ImportOption.DoNotIncludeTests.class)
class InternalApiTest {
    @ArchTest
    static final ArchRule ONLY_THE_ENGINE_USES_ITS_CORE = noClasses()
            .that()
            .resideOutsideOfPackage("fleetplan.engine..")
            .should()
            .dependOnClassesThat()
            .resideInAPackage("fleetplan.engine.internal.model..");
}
