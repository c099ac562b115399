@import fleetplan.text.Figures
@param fleetplan.web.views.curves.CostAccount view
<section class="card" id="cost-account" aria-labelledby="cost-account-heading">
  <h2 id="cost-account-heading">Learned from your register</h2>
  @for(var sentence : view.sentences())
    <p>${sentence}</p>
  @endfor
  <div class="fields">@template.ui.form.field(view.downtime())</div>
  <div class="actions">
    <button id="set-downtime" form="editor" name="action" value="set-downtime:${view.classIndex()}">Set for this class</button>
    @if(view.learnedClasses() > 1)
      <button id="set-all-downtime" form="editor" name="action" value="set-downtime:all">Set for all ${Figures.count(view.learnedClasses())} learned classes</button>
    @endif
  </div>
</section>
