package fleetplan.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.e2e.support.Run;
import fleetplan.e2e.support.RunningServer;
import fleetplan.e2e.support.TeamTest;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AccountsIT extends TeamTest {
    @Test
    void anInvitedMemberStaysSignedInOverARestartUntilDisabled() {
        String link = invite("Ben");
        ada.inspect("members");
        other.open(link);
        choosePassword(other, "short");
        other.expectErrors("422");
        assertThat(other.text("#password-message")).contains("12");
        other.inspect("join");
        choosePassword(other, PASSWORD);
        assertThat(server.get(URI.create(link).getPath()).statusCode()).isEqualTo(404);

        server.close();
        server = new RunningServer(data, "--sign-in", "--port", Integer.toString(server.port()));
        assertThat(server.output()).doesNotContain("/join/");
        other.follow(PAPER);
        assertThat(other.text("h1")).isEqualTo(PAPER);

        ada.press("Disable Ben");
        other.edit("Price of a new unit", "15");
        other.expectErrors("401");
        assertThat(other.text("#failure")).contains("not signed in");
        other.open(url("/"));
        signIn(other, "Ben", PASSWORD);
        other.expectErrors("401");
        assertThat(other.text("#password-message")).contains("wrong");
        other.inspect("sign-in");
    }

    @Test
    void aResetLinkAndTheAccountPageEachSetANewPassword() {
        other.open(invite("Cy"));
        choosePassword(other, PASSWORD);
        ada.open(url("/members"));
        ada.press("Reset password: Cy");
        other.open(ada.field("One-time link").inputValue());
        choosePassword(other, "the second password");

        other.unfold("Cy");
        other.follow("Your account");
        other.field("Current password").fill("the second password");
        other.field("New password").fill("the third password");
        other.press("Change password");
        other.unfold("Cy");
        other.press("Sign out");
        other.open(url("/account"));
        signIn(other, "cy", "the third password");
        assertThat(other.text("h1")).isEqualTo("Your account");
    }

    @Test
    void guessingIsThrottled() {
        List<HttpResponse<String>> replies = Stream.generate(() -> server.send(server.request("/sign-in")
                        .header("Content-Type", "application/x-www-form-urlencoded")
                        .POST(HttpRequest.BodyPublishers.ofString("name=Nobody&password=guess"))))
                .limit(6)
                .toList();
        assertThat(replies).extracting(HttpResponse::statusCode).containsExactly(401, 401, 401, 401, 401, 429);
        assertThat(replies.get(5).headers().firstValue("Retry-After")).isPresent();
    }

    @Test
    void anApiTokenWorksUntilItIsRevoked() {
        ada.open(url("/account"));
        ada.field("What will use it").fill("Monthly report");
        ada.press("Make a token");
        String bearer = "Bearer " + ada.field("New token").inputValue();
        ada.inspect("account");

        assertThat(server.get("/api/scenarios").statusCode()).isEqualTo(401);
        assertThat(server.send(server.request("/api/scenarios").header("Authorization", bearer))
                        .statusCode())
                .isEqualTo(200);
        ada.press("Revoke Monthly report");
        assertThat(server.send(server.request("/api/scenarios").header("Authorization", bearer))
                        .statusCode())
                .isEqualTo(401);
    }

    @Test
    void theAdministratorsDownloadRestoresAndRecoverLetsThemBackIn(@TempDir Path copy) {
        ada.unfold("Ada Lovelace");
        ada.follow("Backup");
        ada.inspect("backup");
        Path backup = ada.download(ada.page().getByText("Download a backup"));
        assertThat(Run.of("restore", backup, "--data", copy).status()).isZero();

        try (RunningServer restored = new RunningServer(copy, "--sign-in")) {
            Run.of("recover", "Nobody", "--data", copy).assertRefused(2, "No member", "Ada Lovelace");
            other.open(Run.of("recover", "--data", copy, "--port", restored.port())
                    .out()
                    .strip());
            choosePassword(other, "a recovered password");
            other.open(restored.url("/members"));
            assertThat(other.text("#members")).contains("Ada Lovelace", "Administrator (you)");
        }
    }

    private String invite(String name) {
        ada.unfold("Ada Lovelace");
        ada.follow("Members");
        ada.field("Their name").fill(name);
        ada.press("Make an invitation");
        return ada.field("One-time link").inputValue();
    }
}
