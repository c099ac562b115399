@param fleetplan.web.pages.export.ScenarioFiles.Model view
<form class="sheet narrow" method="post" action="/upload" enctype="multipart/form-data">
  <h1>Upload a scenario</h1>
  <p>Open a scenario file that was downloaded from Fleetplan. It is saved as a new scenario, and nothing is overwritten. For a spreadsheet of the units you own, <a href="/import">import a register</a>.</p>
  @template.ui.form.faults(view.faults())
  <div class="card">
    <div class="field">
      <label for="file">Scenario file</label>
      <input type="file" id="file" name="file" accept=".json,application/json" required aria-describedby="file-hint" aria-invalid="${view.faults().faults().isEmpty() ? null : "true"}">
      <p class="hint" id="file-hint">JSON, up to 20 MB.</p>
    </div>
  </div>
  <div class="actions"><button class="primary">Upload</button> <a href="/">Cancel</a></div>
</form>
