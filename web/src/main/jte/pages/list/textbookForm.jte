@import fleetplan.engine.scenario.EndValue
@import fleetplan.web.pages.list.TextbookForm
@import fleetplan.web.ui.Option
@import java.util.List
@import static fleetplan.web.pages.list.TextbookForm.label
@param fleetplan.web.pages.list.NewScenario.Start view
!{var form = view.form();}
<form id="textbook" method="post" action="/new/textbook">
  <p>Keep or replace one unit at the start of each year. Only what you enter here counts, and the working is shown stage by stage.</p>
  @template.ui.form.faults(view.faults())
  <div class="card">
    @template.ui.form.field(form.field(TextbookForm.TABLE, label(TextbookForm.TABLE)).lines().placeholder("Age, Revenue, Cost, Resale\n0, 900, 100, -\n1, 850, 150, 700\n2, 700, 300, 450").hint("Headings, then a row for each age from 0, or ages across. Profit can stand for revenue and cost, and cost can stand alone. A unit as old as the last row must be replaced."))
    <div class="fields">
      @template.ui.form.field(form.field(TextbookForm.PRICE, label(TextbookForm.PRICE)).number())
      @template.ui.form.field(form.field(TextbookForm.YEARS, label(TextbookForm.YEARS)).number())
      @template.ui.form.field(form.field(TextbookForm.AGE, label(TextbookForm.AGE)).number().hint("0 for a new one."))
    </div>
  </div>
  <div class="card">
    <div class="fields">
      @template.ui.form.field(form.field(TextbookForm.END_VALUE, label(TextbookForm.END_VALUE)).select(List.of(new Option(EndValue.RESALE.name(), "Sold"), new Option(EndValue.NONE.name(), "Worth nothing"))))
      @template.ui.form.field(form.field(TextbookForm.DISCOUNT_RATE, label(TextbookForm.DISCOUNT_RATE)).number().placeholder("none"))
    </div>
    @template.ui.form.field(form.field(TextbookForm.NAME, label(TextbookForm.NAME)).placeholder("optional"))
  </div>
  <div class="actions"><button class="primary">Solve</button></div>
</form>
