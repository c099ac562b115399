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
}
