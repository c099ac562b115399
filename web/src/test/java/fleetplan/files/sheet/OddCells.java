package fleetplan.files.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;

/** Spoils a table for a fuzz test. */
public final class OddCells {
    private static final List<String> CELLS =
            List.of(("|0|1|-1|0.001|2|99|600|1900|2027|2029|9999|1e9|1e15|1e16|1e-320|1e308"
                            + "|-1e15|NaN|#REF!|n/a|1,234|1.234|(300)|45k|12 km|900 h|3 yrs|50%|31/02/2019|1970-01-01|03/04/19"
                            + "|Total|Sold|Age|Year|Price|Van|Electric|\"|=1+1|%s|🚚|٣|" + "9".repeat(350) + "|"
                            + "x".repeat(500))
                    .split("\\|"));

    private OddCells() {}

    /** The lines as tab-separated text, with some cells or columns replaced, and some columns taken out. */
    public static String among(List<String> commaSeparated, Random random) {
        List<List<String>> rows = commaSeparated.stream()
                .<List<String>>map(line -> new ArrayList<>(List.of(line.split(","))))
                .toList();
        for (int change = random.nextInt(8); change >= 0 && rows.get(0).size() > 1; change--) {
            int column = random.nextInt(rows.get(0).size());
            String cell = any(random);
            switch (random.nextInt(8)) {
                case 0 -> rows.forEach(row -> row.remove(column));
                case 1 -> rows.stream().skip(1).forEach(row -> row.set(column, cell));
                case 2 -> rows.stream().skip(1).forEach(row -> row.set(column, any(random)));
                default -> rows.get(random.nextInt(rows.size())).set(column, cell);
            }
        }
        return rows.stream().map(row -> String.join("\t", row)).collect(Collectors.joining("\n"));
    }

    private static String any(Random random) {
        return CELLS.get(random.nextInt(CELLS.size()));
    }
}
