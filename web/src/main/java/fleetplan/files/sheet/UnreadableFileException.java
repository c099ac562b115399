package fleetplan.files.sheet;

import fleetplan.text.Figures;

/** A file or a paste was refused. The message names the cause and the remedy, and is fit to show as it is. */
public final class UnreadableFileException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private UnreadableFileException(String message) {
        super(message);
    }

    static UnreadableFileException damaged(String detail) {
        return new UnreadableFileException("The file is damaged: " + detail);
    }

    static UnreadableFileException damagedWorkbook(Exception cause) {
        UnreadableFileException refusal = damaged(
                "the workbook is incomplete or corrupt. Open it in your spreadsheet program and save it again.");
        refusal.initCause(cause);
        return refusal;
    }

    static UnreadableFileException passwordProtected() {
        return new UnreadableFileException(
                "The file is password-protected. Save a copy without the password and use that.");
    }

    static UnreadableFileException wrongKind(String kind) {
        return new UnreadableFileException("The file is " + kind + ". Use a CSV, TSV, XLSX, XLS or ODS file.");
    }

    public static UnreadableFileException tooLarge(int limit, String unit) {
        return new UnreadableFileException("The file is too large: the limit is " + Figures.count(limit) + " " + unit
                + ". Remove the rows, columns or sheets that are not needed.");
    }

    static UnreadableFileException empty() {
        return new UnreadableFileException("The file is empty.");
    }
}
