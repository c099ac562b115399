@param fleetplan.web.pages.importing.ClassesPage.Model view
<div class="sheet">
  @template.pages.importing.steps(view.steps())
  <%-- Its fields lie all over the page. Enter presses the hidden button. --%>
  <form id="classes-form" method="post" data-sent-once><button hidden>Apply</button></form>
  @template.ui.form.faults(view.faults())
  @template.pages.importing.doubts(view.doubts())
  <p class="answer">${view.answer()}</p>
  @template.ui.findings(view.findings())
  @if(view.doubtedPrices() != null)
    @template.pages.importing.doubtedPrices(view.doubtedPrices())
  @endif
  @if(view.update() != null && !view.update().lines().isEmpty())
    <details class="fold">
      <summary>Show what came, went and changed</summary>
      @template.ui.table(view.update().firstLines())
      @if(!view.update().showsAll())<p class="hint">These are the first of ${fleetplan.text.Figures.count(view.update().lines().size())}. The download has them all.</p>@endif
    </details>
  @endif
  @if(!view.assumptions().isEmpty())
    <details class="fold" id="stand-ins" open="${view.assumptions().size() <= 4}">
      <summary>Where the missing prices and lives come from</summary>
      <ul>@for(var assumption : view.assumptions())<li>${assumption}</li>@endfor</ul>
    </details>
  @endif
  @if(view.costFit() != null)
    @template.pages.importing.costFit(view.costFit())
  @endif
  @if(!view.done().isEmpty())
    <p class="notice good" id="done" role="status">${view.done()} <button class="link" form="classes-form" name="action" value="undo">Undo</button></p>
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
      <p><button id="finish" class="primary" form="classes-form" name="action" value="finish">${view.update() != null ? "Update the scenario" : "Make the plan"}</button></p>
      @if(view.browser() != null)
        <p class="hint">${view.learnsCosts() ? "Resale values" : "Running costs and resale values"} are assumed from each class's price and life, until you put in your own.</p>
      @endif
    </section>
  </div>
</div>
