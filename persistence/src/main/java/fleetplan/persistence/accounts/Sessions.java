package fleetplan.persistence.accounts;

import fleetplan.persistence.db.Database;
import fleetplan.persistence.db.Secrets;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jdbi.v3.core.Handle;

/** Signing in and out. Sessions are kept in the database, so they survive a restart and serve every instance. */
public final class Sessions {
    public static final Duration LIFETIME = Duration.ofDays(30);

    private final Database database;
    private final Clock clock;
    private final Passwords passwords;
    private final SignInThrottle throttle;

    Sessions(Database database, Clock clock, Passwords passwords) {
        this.database = database;
        this.clock = clock;
        this.passwords = passwords;
        this.throttle = new SignInThrottle(database, clock);
    }

    public SignIn signIn(String name, String password, String fromAddress) {
        return withPassword(name, password, fromAddress, (handle, member) -> start(handle, member));
    }

    /** Ends the member's other sessions, and gives a new one. It is throttled as signing in is. */
    public SignIn changePassword(Member member, String current, String next, String fromAddress) {
        String hash = passwords.checkAndHash(next);
        return withPassword(
                member.name(),
                current,
                fromAddress,
                (handle, proven) -> start(handle, MemberRows.setPassword(handle, proven.id(), hash)));
    }

    /** Gives a session's token to a member who has just used a one-time link. */
    public String start(Member member) {
        return database.write(handle -> start(handle, member));
    }

    public Optional<Member> memberOf(String sessionToken) {
        return database
                .rows(
                        "select member.* from member_session join member on id = member_id where token_hash = ? and expires_at > ? and not disabled",
                        MemberRows::memberAt,
                        Secrets.hash(sessionToken),
                        clock.millis())
                .stream()
                .findFirst();
    }

    public void end(String sessionToken) {
        database.write(handle ->
                handle.execute("delete from member_session where token_hash = ?", Secrets.hash(sessionToken)));
    }

    private SignIn withPassword(
            String name, String password, String address, BiFunction<Handle, Member, String> grant) {
        Optional<Duration> wait = throttle.recordAttempt(name, address);
        if (wait.isPresent()) {
            return new SignIn.Throttled(wait.get());
        }
        Optional<String> hash = database.read(handle -> passwordHash(handle, name));
        if (!passwords.matches(password, hash.orElse(null))) {
            return new SignIn.Refused();
        }
        return database.writeExclusively(handle -> {
            // Hashing takes a while, in which the member may have been disabled or the password reset.
            if (!passwordHash(handle, name).equals(hash)) {
                return new SignIn.Refused();
            }
            SignInThrottle.reset(handle, name);
            return new SignIn.Granted(
                    grant.apply(handle, MemberRows.named(handle, name).orElseThrow()));
        });
    }

    private static Optional<String> passwordHash(Handle handle, String name) {
        return handle.select(
                        "select password_hash from member where folded_name = ? and " + MemberRows.IS_ACTIVE,
                        MemberRows.folded(name))
                .mapTo(String.class)
                .findOne();
    }

    private String start(Handle handle, Member member) {
        String token = Secrets.next();
        handle.execute("delete from member_session where expires_at <= ?", clock.millis());
        handle.execute(
                "insert into member_session (token_hash, member_id, expires_at) values (?, ?, ?)",
                Secrets.hash(token),
                member.id(),
                clock.millis() + LIFETIME.toMillis());
        return token;
    }
}
