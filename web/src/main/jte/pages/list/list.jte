@param fleetplan.web.pages.list.ListView view
<div class="sheet">
  <div class="page-head">
    <div>
      <h1>${view.query().archived() ? "Archived scenarios" : "Scenarios"}</h1>
      <p>A scenario is a fleet, what it costs to run, and the replacement strategies to compare. You can also <a href="/new/textbook">solve a textbook problem</a>.</p>
    </div>
    <div class="actions">
      <a class="button" href="/upload">Upload a scenario</a>
      <a class="button" href="/import">Import a register</a>
      <a class="button primary" href="/new">New scenario</a>
    </div>
  </div>
  @if(view.moved() != null && !view.moved().archived())
    <p class="notice good"><a href="${fleetplan.web.http.ScenarioPages.pathOf(view.moved().id())}">${view.moved().name()}</a> is restored.</p>
  @elseif(view.moved() != null)
    <form class="notice" method="post" action="${view.actionHref(view.moved(), "unarchive")}">
      “${view.moved().name()}” is archived. <button class="link">Undo</button>
    </form>
  @endif
  <div class="toolbar">
    <form class="search" role="search" method="get" action="/" hx-get="/" hx-trigger="submit, input delay:150ms" hx-sync="this:queue last" hx-target="#scenario-rows" hx-swap="outerHTML">
      @template.ui.hidden(view.address().without("q").without("page").parameters())
      <input type="search" id="q" name="q" value="${view.query().search()}" aria-label="Search scenarios" placeholder="Search names, notes and classes">
      <button class="without-script">Search</button>
    </form>
    <a href="${view.query().archived() ? "/" : "/?archived=true"}">${view.query().archived() ? "Back to current scenarios" : "Show archived"}</a>
  </div>
  @template.pages.list.rows(view)
</div>
