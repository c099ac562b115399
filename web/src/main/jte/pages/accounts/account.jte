@import fleetplan.web.pages.accounts.Credential
@import fleetplan.web.ui.Copyable
@param fleetplan.web.pages.accounts.AccountPage.Model view
<div class="sheet narrow">
  <h1>Your account</h1>
  <p>You are signed in as ${view.member().name()}${view.member().administrator() ? ", an administrator" : ""}.</p>
  @template.ui.form.faults(view.faults())
  @if(view.passwordChanged())
    <p class="notice good" role="status">Your password is changed, and your other browsers are signed out.</p>
  @endif
  @if(!view.newToken().isEmpty())
    <div class="card fresh" role="status">
      <h2>Copy your new token now</h2>
      <p>It will not be shown again. Send it as <code>Authorization: Bearer TOKEN</code>.</p>
      @template.ui.copyable(new Copyable("new-token", "New token", view.newToken(), false))
    </div>
  @endif
  <form class="card" method="post" action="/account/password">
    <h2>Password</h2>
    <input hidden name="name" value="${view.member().name()}" autocomplete="username">
    <div class="fields">
      @template.pages.accounts.credential(Credential.password(view.form(), "current", "Current password"))
      @template.pages.accounts.credential(Credential.newPassword(view.form()))
    </div>
    <button>Change password</button>
  </form>
  <div class="card">
    <h2>API tokens</h2>
    <p>A token lets a script or another system solve, read and save scenarios in your name.</p>
    @if(!view.tokens().isEmpty())
      <ul class="entries" id="tokens">
        @for(var token : view.tokens())
          <li>
            <div><strong>${token.label()}</strong><small>Made @template.ui.time(token.createdAt())</small></div>
            <form method="post" action="/account/tokens/${token.id()}/revoke"><button class="link" aria-label="Revoke ${token.label()}">Revoke</button></form>
          </li>
        @endfor
      </ul>
    @endif
    <form method="post" action="/account/tokens">
      @template.ui.form.field(view.form().field("label", "What will use it").placeholder("such as Monthly report"))
      <button>Make a token</button>
    </form>
  </div>
</div>
