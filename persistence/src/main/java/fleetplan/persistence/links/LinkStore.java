package fleetplan.persistence.links;

import fleetplan.persistence.db.Database;
import fleetplan.persistence.db.Ids;
import fleetplan.persistence.db.Secrets;
import fleetplan.persistence.db.Texts;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.statement.StatementContext;

/** Makes, finds and revokes share links. */
public final class LinkStore {
    private static final int MAX_TEXT_LENGTH = 2_000;

    private final Database database;
    private final Clock clock;

    public LinkStore(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    /** The scenario, and the revision if one is named, must exist. */
    public ShareLink create(LinkTerms terms, String createdBy) {
        String id = Ids.next();
        Instant expiresAt = terms.expiresAt();
        return database.write(handle -> {
            handle.createUpdate("""
                    insert into share_link
                        (id, token, scenario_id, revision, label, landing, created_by, created_at, expires_at, revoked)
                    values (:id, :token, :scenario, :revision, :label, :landing, :by, :at, :expires, false)
                    """)
                    .bind("id", id)
                    .bind("token", Secrets.next())
                    .bind("scenario", terms.scenarioId())
                    .bind("revision", terms.revision())
                    .bind("label", Texts.fit(terms.label(), MAX_TEXT_LENGTH))
                    .bind("landing", Texts.fit(terms.landing(), MAX_TEXT_LENGTH))
                    .bind("by", Texts.fit(createdBy, MAX_TEXT_LENGTH))
                    .bind("at", clock.millis())
                    .bind("expires", expiresAt == null ? null : Long.valueOf(expiresAt.toEpochMilli()))
                    .execute();
            return handle.select("select * from share_link where id = ?", id)
                    .map(this::link)
                    .one();
        });
    }

    /** Empty alike for a revoked, an expired and an unknown token. */
    public Optional<ShareLink> open(String token) {
        return database.read(handle -> handle.select(
                                "select * from share_link where token = ?", Texts.fit(token, MAX_TEXT_LENGTH))
                        .map(this::link)
                        .findOne())
                .filter(link -> link.state() == ShareLink.State.ACTIVE);
    }

    /** All of a scenario's links, latest first. */
    public List<ShareLink> list(String scenarioId) {
        return database.read(handle -> handle.select(
                        "select * from share_link where scenario_id = ? order by created_at desc, id",
                        Ids.fit(scenarioId))
                .map(this::link)
                .list());
    }

    /** Tells whether the scenario has such a link. */
    public boolean revoke(String scenarioId, String linkId) {
        return database.write(handle -> handle.execute(
                        "update share_link set revoked = true where scenario_id = ? and id = ?",
                        Ids.fit(scenarioId),
                        Ids.fit(linkId))
                > 0);
    }

    private ShareLink link(ResultSet row, StatementContext unused) throws SQLException {
        Long expiresAt = row.getObject("expires_at", Long.class);
        ShareLink.State state = ShareLink.State.ACTIVE;
        if (row.getBoolean("revoked")) {
            state = ShareLink.State.REVOKED;
        } else if (expiresAt != null && expiresAt <= clock.millis()) {
            state = ShareLink.State.EXPIRED;
        }
        return new ShareLink(
                row.getString("id"),
                row.getString("token"),
                new LinkTerms(
                        row.getString("scenario_id"),
                        row.getObject("revision", Integer.class),
                        row.getString("label"),
                        row.getString("landing"),
                        expiresAt == null ? null : Instant.ofEpochMilli(expiresAt)),
                row.getString("created_by"),
                Instant.ofEpochMilli(row.getLong("created_at")),
                state);
    }
}
