package fleetplan.files.csv;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.tables.Cell;
import fleetplan.tables.StreamedTable;
import fleetplan.tables.Table;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class CsvFileTest {
    private final Table table = new Table(
            "t",
            "T",
            List.of("Name", "=Amount"),
            List.of(
                    List.of(Cell.text("=SUM(A1)"), Cell.amount(-1234.5)),
                    List.of(Cell.text(" @Kühl, \"x\""), Cell.amount(0.1 + 0.2)),
                    List.of(Cell.text("Share"), Cell.percent(0.125))));

    @Test
    void textNeverBecomesAFormulaAndNumbersStayNumbers() throws IOException {
        assertThat(written(Locale.US))
                .isEqualTo("\uFEFFName,'=Amount\r\n'=SUM(A1),-1234.5\r\n\"' @Kühl, \"\"x\"\"\",0.3\r\nShare,12.5%\r\n");
    }

    @Test
    void followsTheReadersDecimalMark() throws IOException {
        assertThat(written(Locale.GERMANY)).contains("'=SUM(A1);-1234,5\r\n");
    }

    private String written(Locale locale) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        CsvFile.write(StreamedTable.of(table), locale, out);
        return out.toString(StandardCharsets.UTF_8);
    }
}
