package fleetplan.files.register;

import fleetplan.engine.register.UnitRecord;
import fleetplan.files.sheet.Row;
import fleetplan.text.Figures;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Checks a reading as a whole. Each row may have been read as it stands, and the fleet still be wrong. */
public final class Doubts {
    private static final double TOLERATED_SHARE = 0.1;
    private static final int STALE_YEARS = 3;
    private static final int UNLIKELY_AGE = 50;
    private static final int MIN_ROWS = 5;

    private final Layout layout;
    private final ReadOptions options;
    private final Reading reading;

    private Doubts(Layout layout, ReadOptions options, Reading reading) {
        this.layout = layout;
        this.options = options;
        this.reading = reading;
    }

    /** A sentence or two for each reason to distrust the reading, to be said before anything else. */
    public static List<String> about(Layout layout, ReadOptions options, Reading reading) {
        Doubts doubts = new Doubts(layout, options, reading);
        return reading.records().isEmpty() || !reading.questions().isEmpty()
                ? List.of()
                : Stream.of(
                                doubts.leftOut(),
                                doubts.stale(),
                                doubts.assumedAges(),
                                doubts.unlikelyAges(),
                                doubts.fleetSizes())
                        .flatMap(Optional::stream)
                        .toList();
    }

    private Optional<String> leftOut() {
        List<LeftOut> lost = reading.leftOut().stream()
                .filter(row -> row.reason().losesUnits())
                .toList();
        int all = lost.size() + reading.records().size();
        if (lost.size() <= TOLERATED_SHARE * all) {
            return Optional.empty();
        }
        String reasons = reading.leftOutByReason().entrySet().stream()
                .filter(each -> each.getKey().losesUnits())
                .sorted(Comparator.comparingInt(each -> -each.getValue().size()))
                .map(each -> each.getKey().label() + " ("
                        + Figures.count(each.getValue().size()) + ")")
                .collect(Collectors.joining(", "));
        return Optional.of("Over a tenth of the register was left out, " + Figures.count(lost.size()) + " of "
                + Figures.count(all) + (layout.shape() == Layout.Shape.LIST ? " rows: " : " counts: ") + reasons + ".");
    }

    private Optional<String> stale() {
        int start = options.start().getYear();
        Integer reportYear = layout.beside().reportYear();
        if (layout.has(Role.AGE)) {
            return reportYear == null || start - reportYear < 2
                    ? Optional.empty()
                    : Optional.of("The register is dated " + reportYear
                            + ", but its ages were taken as at the plan's start in " + start
                            + ". Use a newer register, or start the plan earlier.");
        }
        int newest = reading.records().stream().mapToInt(UnitRecord::age).min().orElse(0);
        int years = newest / options.step().perYear();
        int year = options.start()
                .minusMonths((long) newest * options.step().months())
                .getYear();
        return years < STALE_YEARS
                ? Optional.empty()
                : Optional.of("The register may be out of date: its newest unit is from " + year + ", " + years
                        + " years before the plan starts. Units that have since been replaced would be planned as overdue."
                        + " Use a newer register, or start the plan in " + (year + 1) + ".");
    }

    private Optional<String> assumedAges() {
        long assumed = reading.unitsOfAssumedAge();
        return assumed <= TOLERATED_SHARE * reading.units()
                ? Optional.empty()
                : Optional.of("Over a tenth of the ages are assumed: the register gives no year for "
                        + Figures.count(assumed) + " of " + Figures.units(reading.units()) + ".");
    }

    private Optional<String> unlikelyAges() {
        List<UnitRecord> records = reading.records();
        long old = records.stream()
                .filter(each -> each.age() > UNLIKELY_AGE * options.step().perYear())
                .count();
        if (records.size() < MIN_ROWS || layout.shape() != Layout.Shape.LIST) {
            return Optional.empty();
        }
        String check =
                " Check that " + layout.table().name(layout.column(layout.has(Role.YEAR) ? Role.YEAR : Role.AGE));
        if (3 * old > records.size()) {
            return Optional.of("Many units came out over " + UNLIKELY_AGE + " years old." + check + " is in years.");
        }
        return records.stream().allMatch(each -> each.age() == records.get(0).age())
                ? Optional.of("Every unit came out the same age." + check + " describes the units, and not the report.")
                : Optional.empty();
    }

    /** The size of a fleet changes little from year to year, while the numbers bought in each year jump about. */
    private Optional<String> fleetSizes() {
        List<Integer> years = layout.gridColumns();
        if (layout.shape() != Layout.Shape.YEARS_ACROSS || years.size() < MIN_ROWS) {
            return Optional.empty();
        }
        int steady = 0;
        for (Row row : layout.table().sampleRows()) {
            for (int i = 1; i < years.size(); i++) {
                double before =
                        Column.ANY_NUMBER.parse(row.cell(years.get(i - 1))).orElse(0);
                double after = Column.ANY_NUMBER.parse(row.cell(years.get(i))).orElse(0);
                steady += before > 0 && Math.abs(after - before) <= 0.2 * before ? 1 : 0;
            }
        }
        return steady < 0.7 * (years.size() - 1) * layout.table().sampleRows().size()
                ? Optional.empty()
                : Optional.of(
                        "The counts hardly change from year to year, so they may be the size of the fleet in each year."
                                + " They were read as the units built in each year, and added up.");
    }
}
