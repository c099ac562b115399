@param fleetplan.web.views.risk.StressView.Model view
<p class="answer">${view.answer()}</p>
@template.ui.findings(view.findings())
@if(view.chart() != null)
  @template.ui.chart(view.chart())
@endif
<section class="card stress-form" aria-labelledby="stress-form-title">
  <h2 id="stress-form-title">Add a stress test</h2>
  <div class="field-row">
    @for(var field : view.form().fields())
      @template.ui.form.field(field)
    @endfor
  </div>
  @template.ui.form.field(view.form().resaleFollows())
  <div class="actions">
    <button id="add-stress" form="editor" name="action" value="add-stress">Add test</button>
    @if(!view.form().presets().isEmpty())
      <span class="hint">or a ready-made one:</span>
    @endif
    @for(var preset : view.form().presets())
      <button class="small" form="editor" name="action" value="add-preset-stress:${preset.value()}" data-then-focus="add-stress">${preset.label()}</button>
    @endfor
  </div>
</section>
@for(var each : view.cases())
  <details class="card stress-case" id="stress-case-${each.number()}" open="${each.number() == 1}">
    <summary><strong>${each.title()}.</strong> ${each.verdict()}</summary>
    @if(!each.caution().isEmpty())
      <p class="notice">${each.caution()}</p>
    @endif
    @if(each.table() != null)
      @template.ui.table(each.table())
    @endif
    <button class="small" form="editor" name="action" value="remove-stress:${each.number()}" data-then-focus="add-stress">Remove this test</button>
  </details>
@endfor
@if(!view.cases().isEmpty())
  <p class="hint">${view.meaning()} Planning again follows the same rule from the move on, with the fleet there is by then.
    Regret is how far the better of a strategy's two courses is behind the best of all.</p>
@endif
