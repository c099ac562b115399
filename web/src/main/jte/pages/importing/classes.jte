@param fleetplan.web.pages.importing.ClassesPage.Model view
<div class="sheet">
  @template.pages.importing.steps(view.steps())
  <%-- Its fields lie among the classes, which hold a search form of their own. --%>
  <form id="classes-form" method="post" data-sent-once><button hidden>Apply</button></form>
  @template.ui.form.faults(view.faults())
  @template.pages.importing.doubts(view.doubts())
  <p class="answer">${view.answer()}</p>
  <ul class="findings">@for(var finding : view.findings())<li>${finding}</li>@endfor</ul>
  @if(!view.done().isEmpty())
    <p class="notice good" id="done" role="status">${view.done()} <a href="${view.undoHref()}">Undo</a></p>
  @endif
  @if(!view.leftOut().isEmpty())
    <p class="notice">${view.leftOut()} <button class="link" form="classes-form" name="action" value="bring-back">Bring back</button></p>
  @endif
  <div class="tidying">
    @if(view.browser() != null)
      <div>@template.classlist.browser(view.browser())</div>
    @endif
    <section class="card" aria-labelledby="finish-heading">
      <h2 id="finish-heading">When the classes look right</h2>
      @for(var field : view.fields())
        @template.ui.form.field(field)
      @endfor
      <p><button id="finish" class="primary" form="classes-form" name="action" value="finish">${view.updates() ? "Update the scenario" : "Make the plan"}</button></p>
      @if(view.browser() != null)
        <p class="hint">Running costs and resale values are assumed from each class's price and life, until you put in your own.</p>
      @endif
    </section>
  </div>
</div>
