@import fleetplan.web.pages.accounts.Credential
@param fleetplan.web.pages.accounts.SignInPage.Model view
<form class="sheet slim" method="post" action="/sign-in">
  <h1>Sign in</h1>
  @template.ui.form.faults(view.faults())
  <div class="card">
    <input type="hidden" name="next" value="${view.next()}">
    @template.pages.accounts.credential(Credential.name(view.form(), ""))
    @template.pages.accounts.credential(Credential.password(view.form(), "password", "Password"))
    <button class="primary">Sign in</button>
  </div>
  <p class="hint">No account, or forgot your password? Ask an administrator for a link. On a new server, use the link that Fleetplan printed when it started.</p>
</form>
