package fleetplan.cli;

import fleetplan.engine.register.Grouping;
import fleetplan.engine.register.RegisterClass;
import fleetplan.engine.register.RegisterImport;
import fleetplan.engine.scenario.InvalidScenarioException;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Step;
import fleetplan.files.register.Reading;
import fleetplan.files.sheet.Spreadsheet;
import fleetplan.files.sheet.UnreadableFileException;
import fleetplan.persistence.db.StorageException;
import fleetplan.persistence.format.ScenarioJson;
import fleetplan.persistence.format.UnreadableJsonException;
import fleetplan.text.NumberParser;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "import",
        sortOptions = false,
        description =
                "Reads an asset register and prints a scenario as JSON. The account of its rows goes to standard error.")
final class ImportCommand implements Runnable {
    @Parameters(paramLabel = "FILE", description = "A CSV, TSV, XLSX, XLS or ODS file, or - for standard input.")
    private Path file = Path.of("-");

    @Option(
            names = "--start",
            required = true,
            paramLabel = "YYYY-MM",
            description = "The first month of the plan. Ages are counted to it.")
    private String start = "";

    @Mixin
    private RegisterOptions register = new RegisterOptions();

    @Option(names = "--default-price", paramLabel = "N", description = "The price of a class that has none.")
    private @Nullable String defaultPrice;

    @Option(
            names = "--default-life",
            paramLabel = "N",
            description = "The life, in years, of a class that has none (default 10).")
    private @Nullable String defaultLife;

    @Option(names = "--step", paramLabel = "STEP", description = "year (the default), quarter or month.")
    private @Nullable String step;

    @Option(
            names = "--into",
            paramLabel = "SCENARIO",
            description = "Print this scenario with its fleet updated, instead of a new one.")
    private @Nullable Path into;

    @Override
    public void run() {
        try {
            byte[] json = ScenarioJson.write(imported()).getBytes(StandardCharsets.UTF_8);
            if (json.length > ScenarioJson.MAX_BYTES) {
                throw new BadInputException(
                        file
                                + ": The scenario would be larger than the limit of 20 MB. Give --id none to leave out the ids.");
            }
            System.out.writeBytes(json);
        } catch (UnreadableFileException | InvalidScenarioException refusal) {
            throw new BadInputException(file, refusal);
        }
        if (System.out.checkError()) {
            throw new StorageException("The scenario could not be written in full.");
        }
    }

    private Scenario imported() {
        Scenario existing = into == null ? null : scenarioIn(into);
        Step planStep = planStep(existing);
        YearMonth firstMonth = firstMonth();
        Double price = defaultPrice == null ? null : positive("--default-price", defaultPrice);
        double life = defaultLife == null ? RegisterImport.USUAL_LIFE : positive("--default-life", defaultLife);

        ImportReport report = new ImportReport(System.err);
        Reading reading = register.read(file, firstMonth, planStep, report);
        List<RegisterClass> classes =
                (existing == null ? Grouping.NONE : Grouping.of(existing)).classes(reading.records());
        report.account(reading, classes.size());
        if (classes.isEmpty()) {
            throw new BadInputException(file + ": No row could be imported.");
        }
        List<RegisterClass> added = existing == null ? classes : RegisterImport.newTo(existing, classes);
        List<RegisterClass> unpriced =
                added.stream().filter(each -> each.price(planStep).isEmpty()).toList();
        if (price == null && !unpriced.isEmpty()) {
            throw new BadInputException(file + ": There is no price for " + ImportReport.some(unpriced)
                    + ". Give --default-price N, or name a column with --price.");
        }
        RegisterImport made = new RegisterImport(classes, firstMonth, price, life);
        Scenario scenario = existing == null
                ? made.create(Spreadsheet.titleOf(String.valueOf(file.getFileName())), planStep)
                : made.update(existing);
        report.assumptions(made, added, unpriced);
        if (existing != null) {
            report.changes(scenario, added);
        }
        return scenario;
    }

    private Step planStep(@Nullable Scenario existing) {
        Step given = step == null ? null : RegisterOptions.oneOf("--step", step, Step.values());
        if (existing != null && given != null && given != existing.step()) {
            throw new BadInputException(
                    "--step: The scenario in " + into + " has another step, which an import does not change.");
        }
        return existing != null ? existing.step() : Objects.requireNonNullElse(given, Step.YEAR);
    }

    private YearMonth firstMonth() {
        if (!start.matches("[12]\\d{3}-(?:0[1-9]|1[0-2])")) {
            throw new BadInputException("--start: \"" + start + "\" is not a year and month such as 2027-01.");
        }
        return YearMonth.parse(start);
    }

    private static double positive(String option, String text) {
        double value = NumberParser.forLocale(Locale.ROOT).parse(text).orElse(0);
        if (value <= 0) {
            throw new BadInputException(option + ": \"" + text + "\" is not a number above 0.");
        }
        return value;
    }

    private static Scenario scenarioIn(Path scenario) {
        try {
            return ScenarioJson.read(InputFile.read(scenario));
        } catch (UnreadableJsonException | InvalidScenarioException refusal) {
            throw new BadInputException(scenario, refusal);
        }
    }
}
