package fleetplan.persistence.accounts;

import fleetplan.persistence.db.Database;
import fleetplan.persistence.db.Secrets;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** The one-time links that create the first administrator, invite a member and reset a password. */
public final class Invitations {
    public static final Duration LIFETIME = Duration.ofDays(7);

    private final Database database;
    private final Clock clock;
    private final Passwords passwords;

    Invitations(Database database, Clock clock, Passwords passwords) {
        this.database = database;
        this.clock = clock;
        this.passwords = passwords;
    }

    /** Empty once there is an administrator. */
    public Optional<Invitation> forFirstAdministrator() {
        return database.read(MemberRows::hasAdministrator)
                ? Optional.empty()
                : Optional.of(database.write(handle -> issue(handle, null)));
    }

    public Invitation invite(String name, boolean administrator) {
        return database.writeExclusively(handle -> issue(handle, MemberRows.insert(handle, name, administrator)));
    }

    /** Replaces the member's earlier link. Their password works until the new link is used. */
    public Invitation renew(String memberId) {
        return database.writeExclusively(handle -> {
            Member member = MemberRows.withId(handle, memberId);
            if (member.state() == Member.State.DISABLED) {
                throw new AccountRefusal(AccountRefusal.Subject.MEMBER, "Enable " + member.name() + " first.");
            }
            return issue(handle, member);
        });
    }

    /** For whoever runs the server: makes a member an enabled administrator, with a link to a new password. */
    public Optional<Invitation> recover(String name) {
        return database.writeExclusively(handle -> MemberRows.named(handle, name)
                .map(member -> {
                    handle.execute(
                            "update member set administrator = true, disabled = false where id = ?", member.id());
                    handle.execute("delete from sign_in_attempt");
                    return issue(handle, MemberRows.withId(handle, member.id()));
                }));
    }

    /** Looks at a link without using it up. Empty alike for a used, an expired and an unknown one. */
    public Optional<Invitation> find(String token) {
        return database.read(handle -> find(handle, token));
    }

    /** Uses a link up. The name counts only for the first administrator. */
    public Optional<Member> accept(String token, String name, String password) {
        if (find(token).isEmpty()) {
            return Optional.empty();
        }
        String hash = passwords.checkAndHash(password);
        return database.writeExclusively(handle -> find(handle, token).map(invitation -> {
            Member member = invitation.member();
            if (member == null) {
                member = MemberRows.insert(handle, name, true);
            }
            handle.execute("delete from invitation where member_id is null");
            SignInThrottle.reset(handle, member.name());
            return MemberRows.setPassword(handle, member.id(), hash);
        }));
    }

    private Optional<Invitation> find(Handle handle, String token) {
        return handle.select(
                        "select member.* from invitation left join member on id = member_id where token_hash = ? and expires_at > ?",
                        Secrets.hash(token),
                        clock.millis())
                .map((row, context) ->
                        new Invitation(token, row.getString("id") == null ? null : MemberRows.member(row, context)))
                .findOne()
                .filter(invitation -> invitation.member() != null || !MemberRows.hasAdministrator(handle));
    }

    private Invitation issue(Handle handle, @Nullable Member member) {
        String token = Secrets.next();
        String memberId = member == null ? null : member.id();
        handle.createUpdate("delete from invitation where member_id = ? or expires_at <= ?")
                .bind(0, memberId)
                .bind(1, clock.millis())
                .execute();
        handle.createUpdate("insert into invitation (token_hash, member_id, expires_at) values (?, ?, ?)")
                .bind(0, Secrets.hash(token))
                .bind(1, memberId)
                .bind(2, clock.millis() + LIFETIME.toMillis())
                .execute();
        return new Invitation(token, member);
    }
}
