package fleetplan.cli;

import fleetplan.engine.scenario.Step;
import fleetplan.engine.scenario.Use;
import fleetplan.files.register.Doubts;
import fleetplan.files.register.Layout;
import fleetplan.files.register.LifeUnit;
import fleetplan.files.register.PriceBasis;
import fleetplan.files.register.ReadOptions;
import fleetplan.files.register.Reading;
import fleetplan.files.register.UnknownAge;
import fleetplan.files.sheet.Spreadsheet;
import fleetplan.text.DateOrder;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of {@code import} that say how the file is to be read. */
final class RegisterOptions {
    @Mixin
    private ColumnOptions columns = new ColumnOptions();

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

    @Option(names = "--meter-unit", paramLabel = "UNIT", description = "miles, km or hours: what the meter counts.")
    private @Nullable String meterUnit;

    private enum Mark {
        POINT,
        COMMA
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
                meterUnit == null ? null : oneOf("--meter-unit", meterUnit, Use.Unit.values()),
                oneOf("--unknown-age", unknownAge, UnknownAge.values()),
                statusesGone.stream().distinct().collect(Collectors.toMap(status -> status, status -> true)),
                Set.of());
        Spreadsheet spreadsheet = Spreadsheet.open(InputFile.read(file), encoding);
        Layout layout = sheet == null
                ? Layout.ofLikeliestSheet(spreadsheet, headerLine, columns.named())
                : Layout.of(
                        spreadsheet.sheet(sheetIndex(sheet, spreadsheet.sheetNames())), headerLine, columns.named());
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
