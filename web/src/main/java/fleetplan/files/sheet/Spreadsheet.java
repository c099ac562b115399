package fleetplan.files.sheet;

import fleetplan.text.Spacing;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.jspecify.annotations.Nullable;

/**
 * A CSV, TSV, XLSX, XLS or ODS file, told apart by its content and not by its name. Every method either reads or throws
 * {@link UnreadableFileException}.
 */
public sealed interface Spreadsheet permits TextFile, XlsxFile, XlsFile, OdsFile {
    int MEGABYTE_LIMIT = 20;
    int BYTE_LIMIT = MEGABYTE_LIMIT * 1024 * 1024;

    static Spreadsheet open(byte[] file) {
        return open(file, null);
    }

    /** Reads a text file that does not mark its own encoding in this one; null has it detected. */
    static Spreadsheet open(byte[] file, @Nullable Charset encoding) {
        if (file.length > BYTE_LIMIT) {
            throw UnreadableFileException.tooLarge(MEGABYTE_LIMIT, "MB");
        }
        if (file.length == 0) {
            throw UnreadableFileException.empty();
        }
        return switch (FileMagic.valueOf(Arrays.copyOf(file, 64))) {
            case OOXML -> Archive.workbookIn(file);
            case OLE2 -> new XlsFile(file);
            case PDF -> throw UnreadableFileException.wrongKind("a PDF document");
            case JPEG, PNG, TIFF -> throw UnreadableFileException.wrongKind("a picture");
            case RTF, WORD2, MSWRITE -> throw UnreadableFileException.wrongKind("a text document");
            case BIFF2, BIFF3, BIFF4 -> throw XlsFile.tooOld();
            default -> new TextFile(DecodedText.of(file, encoding));
        };
    }

    /** Reads no more of the stream than the limit needs, and leaves it open. */
    static byte[] bytesOf(InputStream file) throws IOException {
        return file.readNBytes(BYTE_LIMIT + 1);
    }

    /** A name for what is made from the file: its own, without the extension. */
    static String titleOf(String fileName) {
        String title = Spacing.tidy(fileName.replaceFirst("\\.\\w{1,5}$", "").replace('_', ' '));
        return title.isEmpty() || title.equals("-") ? "Imported fleet" : title;
    }

    /** Cells copied from a spreadsheet program, or typed with commas or semicolons between them. */
    static Sheet paste(String text) {
        return new TextFile(new DecodedText(text, null)).sheet(0);
    }

    /** At least one, with hidden sheets last. A text file has one sheet, whose name is empty. */
    List<String> sheetNames();

    /** Reads the sheet at this place among {@link #sheetNames}. It may have no rows. */
    Sheet sheet(int index);

    /** About the bytes that it holds in memory. A sheet that is read from it has a {@link Sheet#weight} of its own. */
    long weight();
}
