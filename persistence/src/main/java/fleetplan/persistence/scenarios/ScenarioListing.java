package fleetplan.persistence.scenarios;

import fleetplan.persistence.db.Texts;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.Query;
import org.jdbi.v3.core.statement.StatementContext;

/** Searches, sorts and pages the scenarios. It never touches a document. */
final class ScenarioListing {
    static final String SELECT =
            "select id, revision, name, headline, units, classes, changed_at, changed_by, archived from scenario";

    private static final int MAX_QUERY_LENGTH = 200;

    /** Fewer matches are fetched by id. With more, reading the sort index in order fills a page sooner. */
    private static final int FEW_MATCHES = 300;

    private ScenarioListing() {}

    static ScenarioPage list(Handle handle, ListQuery query) {
        List<String> patterns = patterns(query.search());
        return patterns.isEmpty() ? browse(handle, query) : search(handle, query, patterns);
    }

    private static ScenarioPage browse(Handle handle, ListQuery query) {
        String where = " where archived = " + query.archived();
        int total = handle.select("select count(*) from scenario" + where)
                .mapTo(Integer.class)
                .one();
        return page(query, total, orderAndLimit -> handle.select(SELECT + where + orderAndLimit));
    }

    private static ScenarioPage search(Handle handle, ListQuery query, List<String> patterns) {
        String matches = " and search_text like ? escape '!'".repeat(patterns.size());
        // No index serves "<>", which forces a table scan. H2 does that much faster than reading through an index.
        List<String> ids = handle.select(
                        "select id from scenario where archived <> " + !query.archived() + matches, patterns.toArray())
                .mapTo(String.class)
                .list();
        if (ids.size() < FEW_MATCHES) {
            return page(
                    query,
                    ids.size(),
                    orderAndLimit -> handle.select(SELECT + " where id = any(?)" + orderAndLimit)
                            .bindArray(0, String.class, ids));
        }
        String where = " where archived = " + query.archived() + matches;
        return page(
                query, ids.size(), orderAndLimit -> handle.select(SELECT + where + orderAndLimit, patterns.toArray()));
    }

    /** {@code select} is given the end of the statement, which sorts and cuts out the page. */
    private static ScenarioPage page(ListQuery query, int total, Function<String, Query> select) {
        int pages = Math.max(1, (total + query.pageSize() - 1) / query.pageSize());
        int page = Math.max(1, Math.min(query.page(), pages));
        Query rows =
                select.apply(order(query) + " limit " + query.pageSize() + " offset " + (page - 1) * query.pageSize());
        return new ScenarioPage(rows.map(ScenarioListing::summary).list(), total, page, pages);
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
                .splitAsStream(Texts.folded(search, MAX_QUERY_LENGTH))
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
