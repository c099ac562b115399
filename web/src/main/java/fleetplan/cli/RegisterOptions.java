package fleetplan.cli;

import fleetplan.engine.scenario.Step;
import fleetplan.files.register.Doubts;
import fleetplan.files.register.Layout;
import fleetplan.files.register.LifeUnit;
import fleetplan.files.register.PriceBasis;
import fleetplan.files.register.ReadOptions;
import fleetplan.files.register.Reading;
import fleetplan.files.register.Role;
import fleetplan.files.register.UnknownAge;
import fleetplan.files.sheet.Spreadsheet;
import fleetplan.text.DateOrder;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code import} that say how the file is to be read. */
final class RegisterOptions {
    private final Map<Role, String> named = new EnumMap<>(Role.class);

    @Option(
            names = "--sheet",
            paramLabel = "NAME",
            description = "A workbook's sheet, by name or number (default: the first that is a register).")
    private @Nullable String sheet;

    @Option(names = "--header-line", paramLabel = "N", description = "The line of the header; 0 where there is none.")
    private @Nullable Integer headerLine;

    @Option(names = "--encoding", paramLabel = "NAME", description = "A text file's encoding, such as windows-1250.")
    private @Nullable Charset encoding;

    @Option(
            names = "--decimal",
            paramLabel = "MARK",
            description = "point or comma: how to read a number such as 1,234.")
    private @Nullable String decimal;

    @Option(names = "--date-order", paramLabel = "ORDER", description = "day-first, month-first or year-first.")
    private @Nullable String dateOrder;

    @Option(
            names = "--leave-out-status",
            paramLabel = "TEXT",
            description = "A further status whose units have left the fleet. May be repeated.")
    private List<String> statusesGone = new ArrayList<>();

    @Option(
            names = "--unknown-age",
            paramLabel = "WHAT",
            description =
                    "For a unit with no year: leave-out (the default), or median to assume its class's median age.")
    private String unknownAge = "leave-out";

    @Option(
            names = "--price-per",
            paramLabel = "WHAT",
            description = "unit or row: what an amount in the price column pays for.")
    private @Nullable String pricePer;

    @Option(names = "--life-unit", paramLabel = "UNIT", description = "year or month: what the life column counts.")
    private @Nullable String lifeUnit;

    private enum Mark {
        POINT,
        COMMA
    }

    @Option(
            names = "--class",
            paramLabel = "COL",
            description = "The column of the class. COL is a header, a column's letter, or none.")
    void classColumn(String name) {
        named.put(Role.CLASS, name);
    }

    @Option(names = "--year", paramLabel = "COL", description = "The column of the build year or date.")
    void yearColumn(String name) {
        named.put(Role.YEAR, name);
    }

    @Option(
            names = "--age",
            paramLabel = "COL",
            description = "The column of the age, in years unless its header says months.")
    void ageColumn(String name) {
        named.put(Role.AGE, name);
    }

    @Option(names = "--id", paramLabel = "COL", description = "The column of the unit's id.")
    void idColumn(String name) {
        named.put(Role.ID, name);
    }

    @Option(names = "--count", paramLabel = "COL", description = "The column of the number of units.")
    void countColumn(String name) {
        named.put(Role.COUNT, name);
    }

    @Option(names = "--price", paramLabel = "COL", description = "The column of one unit's price.")
    void priceColumn(String name) {
        named.put(Role.PRICE, name);
    }

    @Option(names = "--life", paramLabel = "COL", description = "The column of the service life.")
    void lifeColumn(String name) {
        named.put(Role.LIFE, name);
    }

    @Option(
            names = "--status",
            paramLabel = "COL",
            description = "The column that says which units are sold or disposed of.")
    void statusColumn(String name) {
        named.put(Role.STATUS, name);
    }

    /** Reports how the file was read, or refuses with what must be settled first. */
    Reading read(Path file, YearMonth start, Step step, ImportReport report) {
        ReadOptions options = new ReadOptions(
                start,
                step,
                Locale.getDefault(Locale.Category.FORMAT),
                decimal == null ? null : oneOf("--decimal", decimal, Mark.values()) == Mark.COMMA,
                dateOrder == null ? null : oneOf("--date-order", dateOrder, DateOrder.values()),
                pricePer == null ? null : oneOf("--price-per", pricePer, PriceBasis.values()),
                lifeUnit == null ? null : oneOf("--life-unit", lifeUnit, LifeUnit.values()),
                oneOf("--unknown-age", unknownAge, UnknownAge.values()),
                statusesGone.stream().distinct().collect(Collectors.toMap(status -> status, status -> true)),
                Set.of());
        Spreadsheet spreadsheet = Spreadsheet.open(InputFile.read(file), encoding);
        Layout layout = sheet == null
                ? Layout.ofLikeliestSheet(spreadsheet, headerLine, named)
                : Layout.of(spreadsheet.sheet(sheetIndex(sheet, spreadsheet.sheetNames())), headerLine, named);
        Reading reading = Reading.of(layout, options);
        report.doubts(Doubts.about(layout, options, reading));
        report.source(layout.table().sheet(), spreadsheet.sheetNames());
        if (!reading.questions().isEmpty()) {
            throw new BadInputException(ImportReport.questions(file, reading.questions(), layout.table()));
        }
        report.layout(layout);
        return reading;
    }

    /** The constant that an option's word names, as day-first does DAY_FIRST. */
    static <T extends Enum<T>> T oneOf(String option, String given, T[] constants) {
        List<String> words = Stream.of(constants)
                .map(each -> each.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .toList();
        int at = words.indexOf(given.toLowerCase(Locale.ROOT));
        if (at < 0) {
            throw new BadInputException(option + ": \"" + given + "\" is not one of " + String.join(", ", words) + ".");
        }
        return constants[at];
    }

    private static int sheetIndex(String given, List<String> names) {
        return IntStream.concat(
                        IntStream.range(0, names.size())
                                .filter(i -> names.get(i).strip().equalsIgnoreCase(given.strip())),
                        IntStream.range(0, names.size()).filter(i -> given.equals(Integer.toString(i + 1))))
                .findFirst()
                .orElseThrow(() -> new BadInputException("--sheet: There is no sheet \"" + given + "\". "
                        + (names.equals(List.of(""))
                                ? "A text file has no sheets."
                                : "The sheets are: " + String.join(", ", names) + ".")));
    }
}
