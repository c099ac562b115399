package fleetplan.files.register;

import fleetplan.files.sheet.Row;
import fleetplan.text.Figures;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Gathers the readings that were not certain: one sentence for each kind, with a count and the first example. */
public final class Notes {
    private final List<String> general = new ArrayList<>();
    private final Map<String, Kind> kinds = new LinkedHashMap<>();

    /** A whole sentence about a column or the file. */
    void add(String sentence) {
        general.add(sentence);
    }

    /** Counts a row under a sentence such as "An empty count was taken as 1". */
    void add(String sentence, Row row, String example) {
        add(sentence, row.line(), example);
    }

    void addUnusable(String column, Row row, String cell) {
        add("An unreadable or impossible value in " + column + " was not used, and its unit was kept", row, cell);
    }

    public void add(String sentence, int line, String example) {
        kinds.computeIfAbsent(sentence, unused -> new Kind(line, example)).rows.add(line);
    }

    public List<String> sentences() {
        return Stream.concat(
                        general.stream(),
                        kinds.entrySet().stream()
                                .map(each -> each.getKey() + each.getValue().where() + "."))
                .toList();
    }

    private static final class Kind {
        private final int firstLine;
        private final String example;
        private final Set<Integer> rows = new HashSet<>();

        Kind(int firstLine, String example) {
            this.firstLine = firstLine;
            this.example = example;
        }

        String where() {
            String first = "line " + firstLine + (example.isEmpty() ? "" : ": " + example);
            return rows.size() == 1
                    ? " (" + first + ")"
                    : " (" + Figures.count(rows.size()) + " rows, first on " + first + ")";
        }
    }
}
