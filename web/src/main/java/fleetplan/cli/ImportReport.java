package fleetplan.cli;

import fleetplan.engine.register.CostReport;
import fleetplan.engine.register.FleetImport;
import fleetplan.engine.register.LearnedLives;
import fleetplan.engine.register.PriceDoubt;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Scenario;
import fleetplan.files.register.Layout;
import fleetplan.files.register.Question;
import fleetplan.files.register.Reading;
import fleetplan.files.register.RegisterTable;
import fleetplan.files.sheet.Row;
import fleetplan.files.sheet.Sheet;
import fleetplan.reports.CostFitWords;
import fleetplan.reports.ImportFindings;
import fleetplan.reports.ImportWords;
import fleetplan.reports.RegisterChanges;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What {@code import} says on standard error: how the file was read, and what became of every row. */
final class ImportReport {

    private final PrintStream out;

    ImportReport(PrintStream out) {
        this.out = out;
    }

    /** Each open question with the option that answers it, and the columns to choose from. */
    static String questions(Path file, List<Question> questions, RegisterTable table) {
        StringJoiner message = new StringJoiner("\n");
        for (Question question : questions) {
            String remedy = switch (question.key()) {
                case Question.HEADER_LINE -> "";
                case Question.DATE_ORDER -> " Give --date-order day-first or --date-order month-first.";
                case Question.PRICE_PER -> " Give --price-per unit or --price-per row.";
                case Question.LIFE_UNIT -> " Give --life-unit year or --life-unit month.";
                case "year" -> " Name the column with --year COL, or with --age COL.";
                case "class" -> " Name the column with --class COL, or give --class none where all are of one class.";
                default -> " Name the column with --" + question.key() + " COL, or give --" + question.key() + " none.";
            };
            message.add(file + ": " + question.message() + remedy);
        }
        if (table.width() > 0) {
            message.add(table.header() == null ? "There is no header. The columns begin with:" : "The columns are:");
            Row shown = table.header() == null ? table.rows().get(0) : table.header();
            IntStream.range(0, table.width())
                    .forEach(column -> message.add("  " + RegisterTable.letter(column) + "  " + shown.cell(column)));
        }
        return message.toString();
    }

    void doubts(List<String> doubts) {
        doubts.forEach(doubt -> out.println("Warning: " + doubt));
    }

    void source(Sheet sheet, List<String> sheetNames) {
        if (sheetNames.size() > 1) {
            out.println("Read the sheet \"" + sheet.name() + "\" only. Choose with --sheet from: "
                    + String.join(", ", sheetNames) + ".");
        }
        if (sheet.guessedEncoding() != null) {
            out.println("The file is not in UTF-8 and was read as " + sheet.guessedEncoding()
                    + ". If letters look wrong, give --encoding.");
        }
    }

    void layout(Layout layout) {
        layout.description().forEach(out::println);
    }

    void account(Reading reading, int classes) {
        StringBuilder text = new StringBuilder();
        reading.leftOut()
                .forEach(row -> text.append("Line ")
                        .append(row.line())
                        .append(" left out, ")
                        .append(row.reason().label())
                        .append(": ")
                        .append(row.value().isEmpty() ? "(empty)" : row.value())
                        .append('\n'));
        out.print(text);
        out.println("Imported " + Figures.count(reading.importedRows(), "row", "rows") + ": "
                + Figures.count(reading.units(), "unit", "units") + " in " + Figures.count(classes, "class", "classes")
                + ".");
        reading.leftOutByReason()
                .forEach((reason, rows) -> out.println(
                        "Left out " + Figures.count(rows.size(), "row", "rows") + ": " + reason.label() + "."));
        if (reading.lacksAges() && reading.unitsOfAssumedAge() == 0 && classes > 0) {
            out.println("Give --unknown-age median to keep units with no year, at the median age of their class.");
        }
        if (reading.emptyRows() > 0) {
            out.println("Passed over " + Figures.count(reading.emptyRows(), "empty row", "empty rows") + ".");
        }
        List<String> kept = reading.statuses().stream()
                .filter(status -> !status.gone())
                .map(Reading.Status::value)
                .limit(20)
                .toList();
        if (!kept.isEmpty()) {
            out.println("Counted as still in the fleet: " + String.join(", ", kept) + ".");
        }
        reading.notes().forEach(out::println);
    }

    void doubts(ImportFindings findings) {
        findings.made()
                .readingDoubts()
                .forEach(unit ->
                        out.println("Impossible meter or yearly use, not used: " + ImportWords.reading(unit) + "."));
        List<PriceDoubt> prices = findings.priceDoubts();
        prices.forEach(doubt -> out.println("Doubted price, "
                + (doubt.confirmed() ? "used as confirmed: " : "not used: ") + ImportWords.of(doubt) + "."));
        if (!prices.stream().allMatch(PriceDoubt::confirmed)) {
            out.println("Give --confirm-price CLASS to use a class's doubted prices.");
        }
    }

    void assumptions(ImportFindings findings, boolean inflated, boolean merged) {
        findings.assumptions().forEach(out::println);
        if (!findings.added().isEmpty()) {
            out.println((findings.made().learnsCosts() ? "Resale" : "Cost and resale")
                    + " curves are assumed from price and life.");
        }
        ImportWords.oldPrices(findings.added(), findings.step())
                .filter(old -> !inflated)
                .ifPresent(old -> out.println(old + " Give --inflation RATE to bring prices up to the start."));
        if (findings.hasManyClasses() && !merged) {
            out.println("A plan is easier to read with fewer classes. Give --merge to merge those that are alike.");
        }
    }

    void costs(FleetImport made, @Nullable CostReport costs, Scenario scenario) {
        CostFitWords.tooFew(made, costs).ifPresent(out::println);
        if (costs != null) {
            CostFitWords.fit(costs).forEach(out::println);
            LearnedLives lives = LearnedLives.of(scenario);
            doubts(CostFitWords.livesOutOfLine(lives, new Wording(scenario)));
            if (!lives.tooLong().isEmpty()) {
                out.println("Give --downtime SHARE to add to the recorded costs.");
            }
        }
    }

    void changes(FleetImport.Update update, ImportFindings findings) {
        if (!findings.added().isEmpty()) {
            out.println("New to the scenario: " + ImportWords.names(findings.names()) + ".");
        }
        List<String> empty = update.scenario().classes().stream()
                .filter(each -> each.units() == 0)
                .map(EquipmentClass::name)
                .toList();
        if (!empty.isEmpty()) {
            out.println("Not in the register, and kept with no units: " + ImportWords.names(empty) + ".");
        }
        RegisterChanges changes = new RegisterChanges(update.changes());
        out.print(changes.lines().stream().map(line -> line.sentence() + '\n').collect(Collectors.joining()));
        changes.summary().forEach(out::println);
    }
}
