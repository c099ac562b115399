package fleetplan.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.e2e.support.Documents;
import fleetplan.e2e.support.Registers;
import fleetplan.e2e.support.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class ImportCommandIT {
    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void doesWhatItsManualShows() throws IOException {
        String manual = Files.readString(Path.of("../docs/importing.md"));
        Path vans = file("vans.csv", manual.replaceFirst("(?s).*?<<'END'\n(.*?)END\n.*", "$1"));

        Run imported = Run.of("import", vans, "--start", "2027-01", "--default-price", 9000);

        assertThat(manual).contains("```text\n" + imported.err().replace("\r", "") + "```");
        JsonNode van = Documents.json(imported.out()).at("/classes/0");
        assertThat(van.get("price").asDouble()).isEqualTo(36_000);
        assertThat(van.get("fleet").toString()).isEqualTo("[{\"age\":8,\"id\":\"007\"},{\"age\":2,\"id\":\"008\"}]");
        assertThat(Run.of("solve", file("vans.json", imported.out())).status()).isZero();
        assertThat(Pattern.compile("--[a-z-]+")
                        .matcher(Run.of("import", "--help").out())
                        .results()
                        .map(MatchResult::group))
                .filteredOn(option -> !manual.contains(option))
                .containsOnly("--help", "--version");
    }

    @Test
    void updatesAScenarioFromAChosenSheet() throws IOException {
        Path first = file("first.csv", "Class,Age,Price\nKühlwagen,3,80000");
        Path scenario =
                file("plan.json", Run.of("import", first, "--start", "2027-01").out());
        Path newer = Files.write(
                folder.resolve("newer.xls"),
                Registers.workbook(false, "Old\nClass,Year\nBus,2001", "New\nClass,Year,Qty\nKÜHLWAGEN,2024,2"));

        Run updated = Run.of("import", newer, "--start", "2028-01", "--sheet", "new", "--into", scenario);

        JsonNode classes = Documents.json(updated.out()).get("classes");
        assertThat(classes).singleElement().satisfies(only -> {
            assertThat(only.get("name").asString()).isEqualTo("Kühlwagen");
            assertThat(only.get("price").asDouble()).isEqualTo(80_000);
            assertThat(only.get("fleet").toString()).isEqualTo("[{\"age\":4,\"count\":2}]");
        });
    }

    @Test
    void exitsWith2AndNamesTheOptionToGive() throws IOException {
        Run noYear = Run.of("import", file("a.csv", "Class,Replacement year\nVan,2030"), "--start", "2027-01");
        Run noPrice = Run.of("import", file("b.csv", "Class,Year\nVan,2020"), "--start", "2027-01");

        assertThat(noYear.err()).contains("--year COL", "A  Class", "B  Replacement year");
        assertThat(noPrice.err()).contains("no price for \"Van\"", "--default-price");
        assertThat(List.of(noYear, noPrice))
                .allMatch(run -> run.status() == 2 && run.out().isEmpty());
        byte[] cutShort = Arrays.copyOf(Registers.workbook(true, "Vans\nClass,Year"), 900);
        Run.of("import", Files.write(folder.resolve("c.xlsx"), cutShort), "--start", "2027-01")
                .assertRefused(2, "c.xlsx", "damaged");
    }

    @Test
    void keepsFactsAndPinsAndSaysWhatItAssumedAndDoubted() throws IOException {
        Path register = file("city.csv", ImportFactsIT.REGISTER);

        Run first = Run.of(
                "import", register, "--start", "2027-01", "--group", "Yard", "--inflation", "3%", "--budget", "900k");

        assertThat(first.err())
                .contains(
                        "Doubted price, not used: 100 for V5",
                        "V3 (9,900,000 miles)",
                        "18 years, as for a fire engine");
        JsonNode made = Documents.json(first.out());
        assertThat(made.at("/classes/0/fleet/0/group").asString()).isEqualTo("North");
        assertThat(made.at("/classes/0/growth/price").asDouble()).isEqualTo(0.03);
        assertThat(made.at("/choice/strategy").isString()).isTrue();

        ((ObjectNode) made.at("/classes/0/fleet/1")).put("replaceIn", 3);
        Run newer = Run.of(
                "import",
                file("newer.csv", ImportFactsIT.NEWER),
                "--start",
                "2028-01",
                "--into",
                file("plan.json", made.toString()));

        assertThat(newer.err()).contains("Came: V6 of \"Van\"", "Went: V1 of \"Van\"", "The pins of 1 unit are kept.");
        assertThat(Documents.json(newer.out())
                        .at("/classes/0/fleet/0/replaceIn")
                        .asInt())
                .isEqualTo(2);
        Run.of("import", register, "--start", "2027-01", "--inflation", 3)
                .assertRefused(2, "--inflation", "0.03 or 3%");
    }

    @Test
    void mergesClassesThatAreAlikeAndUsesAConfirmedPrice() throws IOException {
        Path register = file("vans.csv", """
                Class,Year,Price
                Cargo van,2020,30000
                Cargo van,2020,30000
                Van - crew,2020,31000
                Panel van,2020,32000
                Panel van,2020,32000
                Toy van,2026,100
                """);

        Run merged = Run.of("import", register, "--start", "2027-01", "--merge");
        Run confirmed = Run.of("import", register, "--start", "2027-01", "--confirm-price", "toy van");

        assertThat(Documents.json(merged.out()).get("classes")).singleElement().satisfies(only -> {
            assertThat(only.get("name").asString()).isEqualTo("Van");
            assertThat(only.get("price").asDouble()).isEqualTo(31_000);
        });
        assertThat(Documents.json(confirmed.out()).at("/classes/3/price").asDouble())
                .isEqualTo(100);
    }
}
