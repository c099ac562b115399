@param fleetplan.web.pages.list.NewScenario.Model view
<div class="sheet">
  <h1>New scenario</h1>
  <p>Start from your own equipment or from <a href="#textbook-start">a textbook problem</a>. If your equipment is listed in a spreadsheet, <a href="/import">import that</a> instead.</p>
  <div class="starts">
    <section>
      <h2>Your own equipment</h2>
      @template.pages.list.fleetForm(view.fleet())
    </section>
    <section id="textbook-start">
      <h2>A textbook problem</h2>
      @template.pages.list.textbookForm(view.textbook())
    </section>
  </div>
</div>
