package fleetplan.bench;

import fleetplan.engine.register.FleetImport;
import fleetplan.engine.register.Grouping;
import fleetplan.engine.register.ImportTerms;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Step;
import fleetplan.files.register.Doubts;
import fleetplan.files.register.Layout;
import fleetplan.files.register.ReadOptions;
import fleetplan.files.register.Reading;
import fleetplan.files.sheet.Sheet;
import fleetplan.files.sheet.Spreadsheet;
import fleetplan.persistence.format.ScenarioJson;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.xssf.streaming.SXSSFRow;
import org.apache.poi.xssf.streaming.SXSSFSheet;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;

/** From a register's bytes to a scenario's JSON, at a tenth of the row limit and at the limit. Run it with -Xmx512m. */
public final class ImportBench {
    private static final YearMonth START = YearMonth.of(2027, 1);
    private static final List<String> HEADER =
            List.of("Asset ID", "Description", "Department", "In service date", "Purchase price", "Life", "Status");
    private static final int CLASSES = 200;

    private record Asset(
            String id,
            String description,
            String department,
            LocalDate inService,
            double price,
            int life,
            String status) {}

    private ImportBench() {}

    public static void main(String[] args) throws IOException {
        System.out.printf(Locale.ROOT, "Heap: %d MB%n", Runtime.getRuntime().maxMemory() >> 20);
        for (String format : List.of("CSV", "XLSX")) {
            double[] medians = new double[2];
            // The larger comes first, so that the smaller is not timed while the code is still being compiled.
            for (int size = 0; size < 2; size++) {
                int rows = size == 0 ? Sheet.ROW_LIMIT : Sheet.ROW_LIMIT / 10;
                byte[] file = format.equals("CSV") ? csv(rows) : xlsx(rows);
                String name = String.format(
                        Locale.ROOT,
                        "Import %,d rows in %d classes, %s of %.1f MB",
                        rows,
                        CLASSES,
                        format,
                        file.length / 1e6);
                medians[size] =
                        Timing.measure(name, 1, 5, () -> imported(file, rows)).median();
            }
            System.out.printf(
                    Locale.ROOT, "Ten times the rows of %s take %.1f times as long%n", format, medians[0] / medians[1]);
        }
    }

    private static String imported(byte[] file, int rows) {
        Layout layout = Layout.ofLikeliestSheet(Spreadsheet.open(file), null, Map.of());
        ReadOptions options = ReadOptions.of(START, Step.YEAR, Locale.US);
        Reading reading = Reading.of(layout, options);
        Scenario scenario = FleetImport.of(
                        Grouping.NONE.classes(reading.records()), Step.YEAR, ImportTerms.startingIn(START))
                .create("Fleet");
        if (scenario.units() + reading.leftOut().size() != rows
                || !Doubts.about(layout, options, reading).isEmpty()) {
            throw new IllegalStateException("The register was misread.");
        }
        return ScenarioJson.write(scenario);
    }

    private static Stream<Asset> assets(int rows) {
        Random random = new Random(1);
        return IntStream.range(0, rows).mapToObj(i -> {
            int kind = random.nextInt(CLASSES);
            return new Asset(
                    String.format(Locale.ROOT, "%07d", i),
                    "Truck, type " + kind,
                    "Depot " + random.nextInt(40),
                    LocalDate.of(2005, 1, 1).plusDays(random.nextInt(8_000)),
                    (2_000_000 + 50_000 * kind + random.nextInt(500_000)) / 100.0,
                    6 + kind % 10,
                    random.nextInt(50) == 0 ? "Sold" : "Active");
        });
    }

    private static byte[] csv(int rows) {
        DateTimeFormatter dayFirst = DateTimeFormatter.ofPattern("dd/MM/uuuu");
        return assets(rows)
                .map(each -> String.format(
                        Locale.US,
                        "%s,\"%s\",%s,%s,\"$%,.2f\",%d,%s",
                        each.id(),
                        each.description(),
                        each.department(),
                        dayFirst.format(each.inService()),
                        each.price(),
                        each.life(),
                        each.status()))
                .collect(Collectors.joining("\n", String.join(",", HEADER) + "\n", "\n"))
                .getBytes(StandardCharsets.UTF_8);
    }

    private static byte[] xlsx(int rows) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (SXSSFWorkbook workbook = new SXSSFWorkbook(null, 100, false, true)) {
            CellStyle date = workbook.createCellStyle();
            date.setDataFormat(workbook.createDataFormat().getFormat("m/d/yy"));
            SXSSFSheet sheet = workbook.createSheet();
            SXSSFRow header = sheet.createRow(0);
            IntStream.range(0, HEADER.size()).forEach(i -> header.createCell(i).setCellValue(HEADER.get(i)));
            assets(rows).forEach(each -> {
                SXSSFRow row = sheet.createRow(sheet.getLastRowNum() + 1);
                row.createCell(0).setCellValue(each.id());
                row.createCell(1).setCellValue(each.description());
                row.createCell(2).setCellValue(each.department());
                row.createCell(3).setCellValue(each.inService());
                row.getCell(3).setCellStyle(date);
                row.createCell(4).setCellValue(each.price());
                row.createCell(5).setCellValue(each.life());
                row.createCell(6).setCellValue(each.status());
            });
            workbook.write(file);
        }
        return file.toByteArray();
    }
}
