@param fleetplan.web.ui.Page page
!{var viewer = page.viewer();}
<nav class="account" aria-label="Account">
  @if(viewer.account() != null)
    <details class="menu" id="account-menu">
      <summary>${viewer.name()}</summary>
      <div>
        <a href="/account">Your account</a>
        @if(viewer.administrator())
          <a href="/members">Members</a>
          <a href="/backup">Backup</a>
        @endif
        <form method="post" action="/sign-out"><button>Sign out</button></form>
      </div>
    </details>
  @elseif(viewer.member())
    <a href="/backup">Backup</a>
  @elseif(page.site().signIn())
    <a href="/sign-in">Members' sign-in</a>
  @endif
</nav>
