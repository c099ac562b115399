package fleetplan.persistence.accounts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fleetplan.persistence.fixtures.OnEachDatabase;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AccountsTest extends OnEachDatabase {
    private static final String PASSWORD = "correct horse battery";
    private static final String HERE = "192.0.2.1";

    private Member ada;

    private Accounts accounts() {
        return TestAccounts.in(database, clock);
    }

    @BeforeEach
    void createTheAdministrator() {
        Invitations invitations = accounts().invitations();
        String first = invitations.forFirstAdministrator().orElseThrow().token();
        String spare = invitations.forFirstAdministrator().orElseThrow().token();
        ada = invitations.accept(first, "Ada", PASSWORD).orElseThrow();
        assertThat(invitations.accept(spare, "Eve", PASSWORD)).isEmpty();
        assertThat(invitations.forFirstAdministrator()).isEmpty();
    }

    @Test
    void aSessionSurvivesARestartAndEndsInTime() {
        String session = session(" ADA ", PASSWORD);
        restart();
        assertThat(accounts().sessions().memberOf(session))
                .contains(new Member(ada.id(), "Ada", true, Member.State.ACTIVE));
        clock.advance(Sessions.LIFETIME);
        assertThat(accounts().sessions().memberOf(session)).isEmpty();
    }

    @Test
    void anInvitationWorksOnceAndExpires() {
        Invitations invitations = accounts().invitations();
        String token = invitations.invite("Ben", false).token();
        String late = invitations.invite("Cy", false).token();
        assertThatThrownBy(() -> invitations.accept(token, "", "short")).isInstanceOf(AccountRefusal.class);
        assertThatThrownBy(() -> invitations.invite("bén", false)).hasMessageContaining("already");

        assertThat(race(4, runner -> invitations.accept(token, "", PASSWORD)))
                .filteredOn(Optional::isPresent)
                .hasSize(1);
        clock.advance(Invitations.LIFETIME);
        assertThat(invitations.accept(late, "", PASSWORD)).isEmpty();
    }

    @Test
    void disablingEndsEveryWayInForGood() {
        Member ben = invite("Ben");
        String session = session("Ben", PASSWORD);
        String token = accounts().tokens().create(ben, "script");
        String link = accounts().invitations().renew(ben.id()).token();

        accounts().members().setDisabled(ben.id(), true);
        assertThat(signIn("Ben", PASSWORD, HERE)).isEqualTo(new SignIn.Refused());
        accounts().members().setDisabled(ben.id(), false);

        assertThat(accounts().sessions().memberOf(session)).isEmpty();
        assertThat(accounts().tokens().memberOf(token)).isEmpty();
        assertThat(accounts().invitations().find(link)).isEmpty();
        assertThat(signIn("Ben", PASSWORD, HERE)).isInstanceOf(SignIn.Granted.class);
    }

    @Test
    void aNewPasswordEndsTheOldOneAndItsSessions() {
        String session = session("Ada", PASSWORD);
        String longOne = "é".repeat(100);
        assertThat(accounts().sessions().changePassword(ada, "wrong", longOne, HERE))
                .isEqualTo(new SignIn.Refused());
        assertThat(accounts().sessions().changePassword(ada, PASSWORD, longOne + "a", HERE))
                .isInstanceOf(SignIn.Granted.class);

        assertThat(accounts().sessions().memberOf(session)).isEmpty();
        assertThat(signIn("Ada", PASSWORD, HERE)).isEqualTo(new SignIn.Refused());
        assertThat(signIn("Ada", longOne + "b", HERE)).isEqualTo(new SignIn.Refused());
        assertThat(signIn("Ada", longOne + "a", HERE)).isInstanceOf(SignIn.Granted.class);
    }

    @Test
    void theLastAdministratorStays() {
        Members members = accounts().members();
        assertThatThrownBy(() -> members.setDisabled(ada.id(), true)).hasMessageContaining("only administrator");
        assertThatThrownBy(() -> members.setAdministrator(ada.id(), false)).hasMessageContaining("only administrator");
        assertThat(members.list()).containsExactly(ada);

        members.setAdministrator(invite("Ben").id(), true);
        assertThat(members.setDisabled(ada.id(), true).state()).isEqualTo(Member.State.DISABLED);
        String link = accounts().invitations().recover("ada").orElseThrow().token();
        assertThat(accounts().invitations().accept(link, "", PASSWORD)).contains(ada);
    }

    @Test
    void guessesAreThrottledEvenInParallelWithoutLockingOutOtherAddresses() {
        assertThat(race(9, runner -> signIn("Ada", "guess " + runner, HERE)))
                .filteredOn(SignIn.Refused.class::isInstance)
                .hasSize(5);
        clock.advance(Duration.ofMinutes(5));
        assertThat(signIn("Ada", PASSWORD, HERE)).isEqualTo(new SignIn.Throttled(Duration.ofMinutes(10)));
        assertThat(signIn("Ada", "guess", "192.0.2.2")).isEqualTo(new SignIn.Refused());
        clock.advance(Duration.ofMinutes(10));
        assertThat(signIn("Ada", PASSWORD, HERE)).isInstanceOf(SignIn.Granted.class);
    }

    @Test
    void guessesSpreadOverNamesOrAddressesAreThrottledToo() {
        IntStream.range(0, 30).forEach(i -> signIn("name " + i, "guess", HERE));
        assertThat(signIn("another", "guess", HERE)).isInstanceOf(SignIn.Throttled.class);
        IntStream.range(0, 50).forEach(i -> signIn("Ada", "guess", "198.51.100." + i));
        assertThat(signIn("Ada", "guess", "192.0.2.9")).isInstanceOf(SignIn.Throttled.class);
    }

    @Test
    void onlyItsOwnerRevokesAnApiToken() {
        ApiTokens tokens = accounts().tokens();
        String token = tokens.create(ada, "script");
        String id = tokens.list(ada).get(0).id();

        tokens.revoke(invite("Ben"), id);
        assertThat(tokens.memberOf(token)).contains(ada);
        tokens.revoke(ada, id);
        assertThat(tokens.memberOf(token)).isEmpty();
    }

    private Member invite(String name) {
        Invitations invitations = accounts().invitations();
        return invitations
                .accept(invitations.invite(name, false).token(), "", PASSWORD)
                .orElseThrow();
    }

    private SignIn signIn(String name, String password, String address) {
        return accounts().sessions().signIn(name, password, address);
    }

    private String session(String name, String password) {
        return ((SignIn.Granted) signIn(name, password, HERE)).sessionToken();
    }
}
