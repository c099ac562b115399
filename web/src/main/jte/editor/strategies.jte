@import fleetplan.engine.scenario.Budget
@import fleetplan.tables.Chart
@param fleetplan.web.editor.EditorView view
!{var strategies = view.scenario().strategies(); String step = view.words().step();}
<details id="strategies" class="section" open="${view.hasFault("strategies.*")}">
  <summary>Strategies</summary>
  <p class="hint">The horizon is how many ${step}s a strategy looks ahead. Set it well past the ${step}s compared, or the plan stops buying near the end.</p>
  @for(int i = 0; i < strategies.size(); i++)
    <div class="strategy ${Chart.swatch(i)}" role="group" aria-label="Strategy ${i + 1}">
      @template.ui.form.field(view.ofStrategy(i, "name"))
      <div class="fields wide-first">
        @template.ui.form.field(view.strategyType(i))
        @template.ui.form.field(view.ofStrategy(i, "horizon").number().placeholder("as compared"))
      </div>
      <p class="hint for-optimal">Keeps or replaces each unit, whichever is worth more.</p>
      <p class="hint for-threshold">Replaces every unit from the youngest age at which that pays.</p>
      <p class="hint for-oldest-first">Replaces the most overdue units while the money lasts.</p>
      <div class="for-fixed-age">@template.ui.form.field(view.ofStrategy(i, "age").number().placeholder("service life"))</div>
      <div class="for-budget">
        @template.ui.form.field(view.ofStrategy(i, "budget").number().hint("One amount, or one for each in turn: 500; 600; 650."))
        <div class="fields">
          @template.ui.form.field(view.ofStrategy(i, "budgetPer").select(Budget.Per.class, "One period", "Twelve months"))
          @template.ui.form.field(view.ofStrategy(i, "budgetGrowth").number().placeholder("0"))
        </div>
        @template.ui.form.field(view.ofStrategy(i, "basis").select(Budget.Basis.class, "Price less resale", "Full price"))
        @template.ui.form.field(view.ofStrategy(i, "carryOver").checkbox())
      </div>
      @if(strategies.size() > 1)
        <button class="link remove" form="editor" name="action" value="remove-strategy:${i}" data-then-focus="add-strategy" aria-label="Remove strategy ${i + 1}">Remove</button>
      @endif
    </div>
  @endfor
  <button id="add-strategy" class="small" form="editor" name="action" value="add-strategy">Add a strategy</button>
</details>
