@import fleetplan.engine.scenario.StrategyType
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
        @template.ui.form.field(view.ofStrategy(i, "horizon"))
      </div>
      @for(var type : StrategyType.values())
        @if(!type.hint().isEmpty())
          <p class="hint" data-for="${type.name()}">${type.hint()}</p>
        @endif
      @endfor
      <div data-for="${view.typesWith("age")}">@template.ui.form.field(view.ofStrategy(i, "age"))</div>
      <div data-for="${view.typesWith("budget")}">
        @template.ui.form.field(view.ofStrategy(i, "budget"))
        <div class="fields">
          @template.ui.form.field(view.ofStrategy(i, "budgetPer"))
          @template.ui.form.field(view.ofStrategy(i, "budgetGrowth"))
        </div>
        @template.ui.form.field(view.ofStrategy(i, "basis"))
        @template.ui.form.field(view.ofStrategy(i, "carryOver"))
      </div>
      @for(String key : view.otherOfStrategy())
        <div data-for="${view.typesWith(key)}">@template.ui.form.field(view.ofStrategy(i, key))</div>
      @endfor
      @if(strategies.size() > 1)
        <button class="link remove" form="editor" name="action" value="remove-strategy:${i}" data-then-focus="add-strategy" aria-label="Remove strategy ${i + 1}">Remove</button>
      @endif
    </div>
  @endfor
  <button id="add-strategy" class="small" form="editor" name="action" value="add-strategy">Add a strategy</button>
</details>
