@param fleetplan.web.pages.importing.ReadingPage.Model view
!{String path = view.address().path();}
<div class="sheet">
  @template.pages.importing.steps(view.steps())
  <%-- The buttons lie outside the swapped part, so that none is replaced between press and release. --%>
  <form class="reading" method="get" action="${path}/classes" hx-get="${path}" hx-trigger="change" hx-sync="this:queue last" hx-target="#reading" hx-swap="outerHTML">
    <div class="actions">
      <button class="without-script" formaction="${path}">Read again</button>
      <button class="primary" id="continue">Continue</button>
    </div>
    @template.pages.importing.readingParts(view)
  </form>
</div>
