@import fleetplan.engine.scenario.Step
@import static fleetplan.web.pages.list.FleetForm.label
@param fleetplan.web.pages.list.NewScenario.Start view
!{var form = view.form();}
<form method="post" action="/new">
  <p>Start with one kind. Its running costs and resale values are assumed from its price and life, until you put in your own.</p>
  @template.ui.form.faults(view.faults())
  <div class="card">
    @template.ui.form.field(form.field("class", label("class")).hint("Such as Van, Forklift or Laptop."))
    <div class="fields">
      @template.ui.form.field(form.field("price", label("price")).number())
      @template.ui.form.field(form.field("life", label("life")).number())
    </div>
    @template.ui.form.field(form.field("ages", label("ages")).lines().hint("One number a unit, such as 2, 2, 5, 7. A column pasted from a spreadsheet works too."))
  </div>
  <div class="card">
    <div class="fields">
      @template.ui.form.field(form.field("years", label("years")).number())
      @template.ui.form.field(form.field("step", label("step")).select(Step.class, "Year", "Quarter", "Month"))
      @template.ui.form.field(form.field("start", label("start")))
      @template.ui.form.field(form.field("currency", label("currency")).placeholder("such as $ or EUR"))
    </div>
    @template.ui.form.field(form.field("name", label("name")).placeholder("optional"))
  </div>
  <div class="actions"><button class="primary">Make the plan</button></div>
</form>
