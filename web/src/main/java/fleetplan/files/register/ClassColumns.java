package fleetplan.files.register;

import java.util.List;

/** Finds the column that names each unit's kind. */
final class ClassColumns {
    private final Claims claims;

    ClassColumns(Claims claims) {
        this.claims = claims;
    }

    /** Between equally good headers the values decide, if they can. */
    void recognise() {
        if (claims.isOpen(Role.CLASS)) {
            List<Column> best = Claims.best(Role.CLASS, claims.candidates(Role.CLASS, ClassColumns::holdsClasses));
            List<Column> telling =
                    best.stream().filter(ClassColumns::namesKinds).toList();
            claims.giveToBest(Role.CLASS, telling.size() == 1 ? telling : best);
        }
    }

    /** Asks where there is no class, and says so where the column meant for it is empty. */
    void check() {
        Column used = claims.of(Role.CLASS).orElse(null);
        List<Column> empty = claims.unclaimed()
                .filter(column -> column.rank(Role.CLASS) < (used == null ? Headers.UNKNOWN : used.rank(Role.CLASS))
                        && column.sample().isEmpty())
                .toList();
        if (used != null && claims.table().values(used.index()).findAny().isEmpty()) {
            claims.ask(Role.CLASS, "The class column, " + used.name() + ", is empty.");
        } else if (claims.isOpen(Role.CLASS)) {
            claims.ask(
                    Role.CLASS,
                    empty.isEmpty()
                            ? "No column gives the units' class, which is their kind, such as van or laptop."
                            : "The class column, " + empty.get(0).name() + ", is empty.");
        } else if (used != null && !empty.isEmpty()) {
            claims.notes().add(empty.get(0).name() + " is empty, so the class was read from " + used.name() + ".");
        }
    }

    /** Keeps out a "Type" that holds fuels, a "Model" that holds years, and an "Equipment" that holds ids. */
    private static boolean holdsClasses(Column column) {
        if (column.saysOnly(HeaderWord.THING, HeaderWord.EQUIPMENT, HeaderWord.NUMBER)) {
            return !IdColumns.holdsCodes(column) && column.share(Column::isNumber) < 0.5;
        }
        return column.share(value -> HeaderWord.VOCABULARY.read(value, false).is(HeaderWord.FUEL)) < 0.8
                && !(column.says(HeaderWord.MODEL) && column.share(Labels::isYear) > 0.8);
    }

    /** Not codes beside their names, nor a bare "Type" that says the same of nearly every unit. */
    private static boolean namesKinds(Column column) {
        boolean oneValue =
                column.sample().size() > 2 && column.share(column.sample().get(0)::equals) > 0.9;
        return !column.says(HeaderWord.NUMBER, HeaderWord.ID)
                && column.share(Column::isNumber) < 0.9
                && (!oneValue || column.header().hasAny(HeaderWord.ANY_THING));
    }
}
