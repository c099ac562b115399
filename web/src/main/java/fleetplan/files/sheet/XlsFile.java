package fleetplan.files.sheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.OldFileFormatException;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.crypt.Decryptor;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.SheetVisibility;

/** An Excel 97-2003 workbook. Its sheets end at 65,536 rows, so it is read whole. */
final class XlsFile implements Spreadsheet {
    /** An allowance for the objects that POI makes of each record, as a multiple of the file's size. */
    private static final int EXPANSION = 10;

    private final long weight;
    private final HSSFWorkbook workbook;
    private final List<HSSFSheet> sheets;

    XlsFile(byte[] file) {
        this.weight = (long) EXPANSION * file.length;
        this.workbook = load(file);
        this.sheets = IntStream.range(0, workbook.getNumberOfSheets())
                .boxed()
                .sorted(Comparator.comparing(i -> workbook.getSheetVisibility(i) != SheetVisibility.VISIBLE))
                .map(workbook::getSheetAt)
                .toList();
        if (sheets.isEmpty()) {
            throw UnreadableFileException.empty();
        }
    }

    static UnreadableFileException tooOld() {
        return UnreadableFileException.wrongKind("a workbook from Excel 95 or earlier");
    }

    @Override
    public List<String> sheetNames() {
        return sheets.stream().map(HSSFSheet::getSheetName).toList();
    }

    @Override
    public Sheet sheet(int index) {
        HSSFSheet source = sheets.get(index);
        SheetBuilder sheet = new SheetBuilder();
        Map<Short, CellFormat> formats = new HashMap<>();
        try {
            for (var row : source) {
                List<String> values = new ArrayList<>();
                row.forEach(cell -> SheetBuilder.put(values, cell.getColumnIndex(), text(cell, formats)));
                sheet.addWorkbookRow(row.getRowNum() + 1, values);
            }
            source.getMergedRegions().forEach(sheet::fillDown);
        } catch (RuntimeException fault) {
            throw fault instanceof UnreadableFileException refusal
                    ? refusal
                    : UnreadableFileException.damagedWorkbook(fault);
        }
        return sheet.fromWorkbook(source.getSheetName());
    }

    @Override
    public long weight() {
        return weight;
    }

    private String text(Cell cell, Map<Short, CellFormat> formats) {
        CellType type = cell.getCellType() == CellType.FORMULA ? cell.getCachedFormulaResultType() : cell.getCellType();
        return switch (type) {
            case STRING -> cell.getStringCellValue();
            case BOOLEAN -> cell.getBooleanCellValue() ? "TRUE" : "FALSE";
            case ERROR -> FormulaError.forInt(cell.getErrorCellValue()).getString();
            case NUMERIC ->
                formats.computeIfAbsent(
                                cell.getCellStyle().getDataFormat(),
                                format -> CellFormat.of(
                                        format, cell.getCellStyle().getDataFormatString()))
                        .text(
                                cell.getNumericCellValue(),
                                workbook.getInternalWorkbook().isUsing1904DateWindowing());
            default -> "";
        };
    }

    private static HSSFWorkbook load(byte[] file) {
        try (POIFSFileSystem container = new POIFSFileSystem(new ByteArrayInputStream(file))) {
            DirectoryNode root = container.getRoot();
            // A password-protected XLSX comes wrapped in the container of the older formats.
            if (root.hasEntryCaseInsensitive(Decryptor.DEFAULT_POIFS_ENTRY)) {
                throw UnreadableFileException.passwordProtected();
            }
            if (!root.hasEntryCaseInsensitive("Workbook") && !root.hasEntryCaseInsensitive("Book")) {
                throw UnreadableFileException.wrongKind("an Office document, but not a workbook");
            }
            return new HSSFWorkbook(root, false);
        } catch (EncryptedDocumentException locked) {
            throw UnreadableFileException.passwordProtected();
        } catch (OldFileFormatException old) {
            throw tooOld();
        } catch (IOException | RuntimeException fault) {
            throw fault instanceof UnreadableFileException refusal
                    ? refusal
                    : UnreadableFileException.damagedWorkbook(fault);
        }
    }
}
