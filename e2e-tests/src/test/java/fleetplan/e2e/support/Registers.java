package fleetplan.e2e.support;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;

/** Makes registers, and uploads them on the import page. */
public final class Registers {
    private Registers() {}

    /** Makes a plan from 2027, within $200,000 a year, of a town's 24 sedans and 12 pickups. The later ones are driven further. */
    public static void planTown(Visitor visitor) {
        visitor.follow("Import");
        upload(
                visitor,
                "town.csv",
                IntStream.range(0, 36)
                        .mapToObj(i -> String.format(
                                Locale.ROOT,
                                i % 3 == 2 ? "W-%d,Pickup,Water,%d,36000,%d" : "S-%d,Sedan,Inspections,%d,26000,%d",
                                100 + i,
                                2026 - i % 10,
                                (1 + i % 10) * (5_000 + 300 * i)))
                        .collect(Collectors.joining("\n", "Unit ID,Class,Department,Year,Price,Odometer\n", "\n")));
        visitor.field("First month of the plan").fill("2027-01");
        visitor.press("Continue");
        visitor.field("Budget a year").fill("200k");
        visitor.field("Currency").fill("$");
        visitor.press("Make the plan");
        visitor.awaitWork();
    }

    public static void upload(Visitor visitor, String name, String text) {
        upload(visitor, name, text.getBytes(StandardCharsets.UTF_8));
    }

    public static void upload(Visitor visitor, String name, byte[] file) {
        choose(visitor, name, file);
        visitor.press("Read the register");
    }

    /** Goes through a real file, since Playwright is slow to hand the browser megabytes in memory. */
    public static void choose(Visitor visitor, String name, byte[] file) {
        try {
            Path folder = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "upload");
            visitor.field("Register file").setInputFiles(Files.write(folder.resolve(name), file));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** A workbook of sheets, each given as its name on the first line and then rows with commas between the cells. */
    public static byte[] workbook(boolean xlsx, String... sheets) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (Workbook workbook = WorkbookFactory.create(xlsx)) {
            for (String text : sheets) {
                List<String> lines = text.lines().toList();
                Sheet sheet = workbook.createSheet(lines.get(0));
                for (int i = 1; i < lines.size(); i++) {
                    fill(sheet.createRow(i - 1), lines.get(i).split(",", -1));
                }
            }
            workbook.write(file);
        }
        return file.toByteArray();
    }

    public static void fill(Row row, String... cells) {
        for (int i = 0; i < cells.length; i++) {
            if (cells[i].matches("[1-9]\\d*")) {
                row.createCell(i).setCellValue(Double.parseDouble(cells[i]));
            } else {
                row.createCell(i).setCellValue(cells[i]);
            }
        }
    }
}
