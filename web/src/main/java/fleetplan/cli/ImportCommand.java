package fleetplan.cli;

import fleetplan.engine.internal.merging.ClassSummary;
import fleetplan.engine.internal.merging.MergeSuggestions;
import fleetplan.engine.register.FleetImport;
import fleetplan.engine.register.Grouping;
import fleetplan.engine.register.ImportTerms;
import fleetplan.engine.register.RegisterClass;
import fleetplan.engine.scenario.InvalidScenarioException;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Step;
import fleetplan.files.register.Reading;
import fleetplan.files.sheet.Spreadsheet;
import fleetplan.files.sheet.UnreadableFileException;
import fleetplan.persistence.db.StorageException;
import fleetplan.persistence.format.ScenarioJson;
import fleetplan.persistence.format.UnreadableJsonException;
import fleetplan.reports.ImportFindings;
import fleetplan.reports.ImportWords;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

    @Mixin
    private TermOptions terms = new TermOptions();

    @Option(names = "--merge", description = "Merge classes of one kind that are alike in price and life.")
    private boolean merge;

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
                                + ": The scenario would be larger than the limit of 20 MB. Leave something out, as with --label none or --id none.");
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
        ImportTerms given = terms.startingIn(firstMonth);

        ImportReport report = new ImportReport(System.err);
        Reading reading = register.read(file, firstMonth, planStep, report);
        List<RegisterClass> classes = classes(reading, existing, planStep, given);
        report.account(reading, classes.size());
        if (classes.isEmpty()) {
            throw new BadInputException(file + ": No row could be imported.");
        }
        FleetImport made = FleetImport.of(classes, planStep, given.withConfirmedPrices(terms.confirmedAmong(classes)));
        ImportFindings findings = ImportFindings.of(made, existing, planStep);
        report.doubts(findings);
        if (!findings.unpriced().isEmpty()) {
            throw new BadInputException(file + ": There is no price for " + ImportWords.names(findings.unpriced())
                    + ". Give --default-price N, or name a column with --price.");
        }
        if (existing == null) {
            FleetImport.Created created = made.created(Spreadsheet.titleOf(String.valueOf(file.getFileName())));
            report.assumptions(findings, terms.hasInflation(), merge);
            report.costs(made, created.costs(), created.scenario());
            return created.scenario();
        }
        FleetImport.Update update = made.update(existing);
        report.assumptions(findings, terms.hasInflation(), merge);
        report.costs(made, update.costs(), update.scenario());
        report.changes(update, findings);
        return update.scenario();
    }

    private List<RegisterClass> classes(
            Reading reading, @Nullable Scenario existing, Step planStep, ImportTerms given) {
        Grouping known = existing == null ? Grouping.NONE : Grouping.of(existing);
        List<RegisterClass> listed = known.classes(reading.records());
        if (!merge) {
            return listed;
        }
        List<ClassSummary> lines = ImportFindings.of(FleetImport.of(listed, planStep, given), existing, planStep)
                .summaries();
        Map<String, String> newNames = new HashMap<>();
        MergeSuggestions.sameKind(lines)
                .forEach(group -> group.members().forEach(member -> newNames.put(member.name(), group.name())));
        return known.with(newNames).classes(reading.records());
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

    private static Scenario scenarioIn(Path scenario) {
        try {
            return ScenarioJson.read(InputFile.read(scenario));
        } catch (UnreadableJsonException | InvalidScenarioException refusal) {
            throw new BadInputException(scenario, refusal);
        }
    }
}
