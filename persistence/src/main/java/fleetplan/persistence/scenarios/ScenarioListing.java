package fleetplan.persistence.scenarios;

import fleetplan.persistence.db.Texts;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.regex.Pattern;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.Query;
import org.jdbi.v3.core.statement.StatementContext;

/** Searches, sorts and pages the scenarios. It never touches a document. */
final class ScenarioListing {
    static final String SELECT =
            "select id, revision, name, headline, units, classes, changed_at, changed_by, archived from scenario";

    private static final int LONGEST_SEARCH = 200;

    /** With more than this, reading an index in order fills a page before it has gone far. */
    private static final int FEW_MATCHES = 300;

    private ScenarioListing() {}

    static ScenarioPage list(Handle handle, ListQuery query) {
        List<String> patterns = patterns(query.search());
        String matches = " and search_text like ? escape '!'".repeat(patterns.size());
        String byIndex = " where archived = " + query.archived() + matches;
        // The same condition in a form that no index serves: H2 reads a whole table much faster directly.
        String byScan = " where archived <> " + !query.archived() + matches;
        List<String> ids = patterns.isEmpty()
                ? List.of()
                : handle.select("select id from scenario" + byScan, patterns.toArray())
                        .mapTo(String.class)
                        .list();
        int total = patterns.isEmpty()
                ? handle.select("select count(*) from scenario" + byIndex)
                        .mapTo(Integer.class)
                        .one()
                : ids.size();
        int pages = Math.max(1, (total + query.pageSize() - 1) / query.pageSize());
        int page = Math.max(1, Math.min(query.page(), pages));
        String rest = order(query) + " limit " + query.pageSize() + " offset " + (page - 1) * query.pageSize();
        Query rows = !patterns.isEmpty() && total < FEW_MATCHES
                ? handle.select(SELECT + " where id = any(?)" + rest).bindArray(0, String.class, ids)
                : handle.select(SELECT + byIndex + rest, patterns.toArray());
        List<ScenarioSummary> found = rows.map(ScenarioListing::summary).list();
        return new ScenarioPage(found, total, page, pages);
    }

    static ScenarioSummary summary(ResultSet row, StatementContext unused) throws SQLException {
        return new ScenarioSummary(
                row.getString("id"),
                row.getInt("revision"),
                row.getString("name"),
                row.getString("headline"),
                row.getLong("units"),
                row.getInt("classes"),
                Instant.ofEpochMilli(row.getLong("changed_at")),
                row.getString("changed_by"),
                row.getBoolean("archived"));
    }

    private static List<String> patterns(String search) {
        return Pattern.compile("\\s+")
                .splitAsStream(Texts.folded(search, LONGEST_SEARCH))
                .filter(word -> !word.isEmpty())
                .distinct()
                .map(word -> "%" + word.replaceAll("[!%_]", "!$0") + "%")
                .toList();
    }

    // Starts with the archived column so that H2 reads its index in order.
    private static String order(ListQuery query) {
        String usual = query.reversed() ? " desc" : "";
        String opposite = query.reversed() ? "" : " desc";
        String column = switch (query.sort()) {
            case NAME -> "sort_name" + usual;
            case UNITS -> "units" + opposite;
            case CHANGED -> "changed_at" + opposite;
        };
        return " order by archived" + usual + ", " + column + ", id" + usual;
    }
}
