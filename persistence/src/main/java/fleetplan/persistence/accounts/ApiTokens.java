package fleetplan.persistence.accounts;

import fleetplan.persistence.db.Database;
import fleetplan.persistence.db.Ids;
import fleetplan.persistence.db.Secrets;
import fleetplan.persistence.db.Texts;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** The bearer tokens with which programs act as a member. */
public final class ApiTokens {
    /** Lets secret scanners, and people, tell what a token is. */
    private static final String PREFIX = "fleetplan_";

    private static final int MAX_LABEL_LENGTH = 100;

    private final Database database;
    private final Clock clock;

    ApiTokens(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    /** Gives the secret, which cannot be read again. */
    public String create(Member owner, String label) {
        String token = PREFIX + Secrets.next();
        database.write(handle -> handle.execute(
                "insert into api_token (id, token_hash, member_id, label, created_at) values (?, ?, ?, ?, ?)",
                Ids.next(),
                Secrets.hash(token),
                owner.id(),
                Texts.fit(label, MAX_LABEL_LENGTH),
                clock.millis()));
        return token;
    }

    /** Latest first. */
    public List<ApiToken> list(Member owner) {
        return database.read(handle -> handle.select(
                        "select * from api_token where member_id = ? order by created_at desc, id", owner.id())
                .map((row, context) -> new ApiToken(
                        row.getString("id"), row.getString("label"), Instant.ofEpochMilli(row.getLong("created_at"))))
                .list());
    }

    public void revoke(Member owner, String id) {
        database.write(handle ->
                handle.execute("delete from api_token where member_id = ? and id = ?", owner.id(), Ids.fit(id)));
    }

    public Optional<Member> memberOf(String token) {
        return database.read(handle -> handle.select(
                        "select member.* from api_token join member on member.id = member_id where token_hash = ? and not disabled",
                        Secrets.hash(token))
                .map(MemberRows::member)
                .findOne());
    }
}
