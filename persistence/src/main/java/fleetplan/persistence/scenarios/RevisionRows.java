package fleetplan.persistence.scenarios;

import fleetplan.engine.scenario.Scenario;
import fleetplan.persistence.db.StoredDocument;
import fleetplan.persistence.db.Texts;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.UnableToExecuteStatementException;
import org.jdbi.v3.core.statement.Update;

/** Writes a revision together with the scenario's row, which repeats what lists need of the latest one. */
final class RevisionRows {
    static final String INFO_COLUMNS = "scenario_id, number, name, headline, author, note, saved_at";

    private static final int MAX_NAME_LENGTH = 300;
    private static final int MAX_NOTE_LENGTH = 2_000;
    private static final int MAX_SEARCH_TEXT_LENGTH = 4_000;

    private final NewRevision content;
    private final StoredDocument document;
    private final RevisionInfo info;

    RevisionRows(String id, int number, NewRevision content, Instant now) {
        this.content = content;
        this.document = StoredDocument.of(content.document());
        this.info = new RevisionInfo(
                id,
                number,
                Texts.fit(content.scenario().name(), MAX_NAME_LENGTH),
                Texts.fit(content.headline(), MAX_NOTE_LENGTH),
                Texts.fit(content.author(), MAX_NAME_LENGTH),
                Texts.fit(content.note(), MAX_NOTE_LENGTH),
                Instant.ofEpochMilli(now.toEpochMilli()));
    }

    static RevisionInfo info(ResultSet row) throws SQLException {
        return new RevisionInfo(
                row.getString("scenario_id"),
                row.getInt("number"),
                row.getString("name"),
                row.getString("headline"),
                row.getString("author"),
                row.getString("note"),
                Instant.ofEpochMilli(row.getLong("saved_at")));
    }

    RevisionInfo insertFirst(Handle handle) {
        writeScenario(handle.createUpdate("""
                insert into scenario
                    (id, revision, name, sort_name, search_text, headline, units, classes, changed_at, changed_by, archived)
                values (:id, :number, :name, :sortName, :searchText, :headline, :units, :classes, :at, :author, false)
                """));
        return insertRevision(handle);
    }

    /** Stores nothing unless the revision before this one is the latest. The row's lock settles a race. */
    Optional<RevisionInfo> insertNext(Handle handle) {
        int changed = writeScenario(handle.createUpdate("""
                update scenario set revision = :number, name = :name, sort_name = :sortName, search_text = :searchText,
                    headline = :headline, units = :units, classes = :classes, changed_at = :at, changed_by = :author
                where id = :id and revision + 1 = :number
                """));
        return changed == 0 ? Optional.empty() : Optional.of(insertRevision(handle));
    }

    private int writeScenario(Update statement) {
        Scenario scenario = content.scenario();
        String classNames = String.join("\n", scenario.classNames());
        return bindInfo(statement)
                .bind("sortName", Texts.folded(info.name(), MAX_NAME_LENGTH))
                .bind(
                        "searchText",
                        Texts.folded(
                                String.join(
                                        "\n", info.name(), Texts.fit(scenario.notes(), MAX_NOTE_LENGTH), classNames),
                                MAX_SEARCH_TEXT_LENGTH))
                .bind("units", scenario.units())
                .bind("classes", scenario.classes().size())
                .execute();
    }

    private RevisionInfo insertRevision(Handle handle) {
        bindInfo(handle.createUpdate("insert into revision (" + INFO_COLUMNS
                        + ", document, document_length)"
                        + " values (:id, :number, :name, :headline, :author, :note, :at, :document, :length)"))
                .bind("note", info.note())
                .bind("document", document.firstPart())
                .bind("length", document.length())
                .execute();
        try {
            document.insertLaterParts(handle.getConnection(), info.scenarioId(), info.number());
        } catch (SQLException e) {
            throw new UnableToExecuteStatementException(e, null);
        }
        return info;
    }

    private Update bindInfo(Update statement) {
        return statement
                .bind("id", info.scenarioId())
                .bind("number", info.number())
                .bind("name", info.name())
                .bind("headline", info.headline())
                .bind("author", info.author())
                .bind("at", info.savedAt().toEpochMilli());
    }
}
