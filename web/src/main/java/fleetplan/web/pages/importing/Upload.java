package fleetplan.web.pages.importing;

import fleetplan.files.register.Layout;
import fleetplan.files.sheet.Sheet;
import fleetplan.files.sheet.Spreadsheet;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An uploaded register, with each state that the choices about its classes have been in. */
final class Upload {
    /** About what a choice about one class takes in memory. */
    private static final int CHOICE_BYTES = 100;

    private final String fileName;
    private final byte[] bytes;
    private final @Nullable String scenarioId;
    private final List<String> sheetNames;
    private final int likeliestSheet;
    private final List<ClassChoices> choices = new ArrayList<>(List.of(ClassChoices.NONE));

    private Sheet lastRead;
    private String lastReadAs;
    private long choicesWeight;

    /** Throws {@link UnreadableFileException}. {@code scenarioId} names the scenario to update, if any. */
    Upload(String fileName, byte[] bytes, @Nullable String scenarioId) {
        Spreadsheet file = Spreadsheet.open(bytes);
        this.fileName = fileName;
        this.bytes = bytes;
        this.scenarioId = scenarioId;
        this.sheetNames = file.sheetNames();
        this.lastRead = Layout.ofLikeliestSheet(file, null, Map.of()).table().sheet();
        this.likeliestSheet = Math.max(0, sheetNames.indexOf(lastRead.name()));
        this.lastReadAs = likeliestSheet + " null";
    }

    String fileName() {
        return fileName;
    }

    Optional<String> scenarioId() {
        return Optional.ofNullable(scenarioId);
    }

    List<String> sheetNames() {
        return sheetNames;
    }

    int likeliestSheet() {
        return likeliestSheet;
    }

    /** Roughly the bytes that it holds. */
    synchronized long weight() {
        return bytes.length + lastRead.weight() + choicesWeight;
    }

    synchronized Sheet sheet(int index, @Nullable Charset encoding) {
        String readAs = index + " " + encoding;
        if (!readAs.equals(lastReadAs)) {
            lastRead = Spreadsheet.open(bytes, encoding).sheet(index);
            lastReadAs = readAs;
        }
        return lastRead;
    }

    synchronized ClassChoices choices(int number) {
        return choices.get(number < choices.size() ? number : 0);
    }

    /** Returns the number by which an address names these choices. */
    synchronized int keep(ClassChoices changed) {
        choices.add(changed);
        choicesWeight += (long) CHOICE_BYTES * changed.size();
        return choices.size() - 1;
    }
}
