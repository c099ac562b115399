@import fleetplan.files.sheet.Spreadsheet
@param fleetplan.web.pages.importing.ImportPages.Model view
!{var file = view.file();}
<form class="sheet narrow" method="post" enctype="multipart/form-data" data-sent-once>
  @template.pages.importing.steps(view.steps())
  @if(view.expired())
    <p class="notice warn">That file is no longer held. Choose it again.</p>
  @endif
  @template.ui.form.faults(view.faults())
  <p>Use your list of equipment as it is. It needs a column for the kind of equipment, and one for its year, date or age. IDs, counts, prices, service lives and statuses are used too, if it has them.</p>
  @if(view.updates())
    <p>The scenario's units are replaced by the register's, as a new revision. Its prices, curves and strategies are kept.</p>
  @endif
  <div class="card">
    <div class="field">
      <label for="${file.name()}">${file.label()}</label>
      <input type="file" id="${file.name()}" name="${file.name()}" class="drop" accept=".csv,.tsv,.txt,.xlsx,.xlsm,.xls,.ods" data-most-megabytes="${Spreadsheet.MEGABYTE_LIMIT}" aria-describedby="file-message file-hint" aria-invalid="${file.fault().isEmpty() ? null : "true"}">
      <p class="message" id="file-message" role="alert">${file.fault()}</p>
      <p class="hint" id="file-hint">CSV, TSV, XLSX, XLS or ODS, up to ${Spreadsheet.MEGABYTE_LIMIT} MB and ${fleetplan.text.Figures.count(200_000)} rows. Nothing is saved until the last step.</p>
    </div>
    <details open="${!view.pasted().text().isEmpty()}">
      <summary>Or paste cells</summary>
      @template.ui.form.field(view.pasted())
    </details>
  </div>
  <div class="actions"><button class="primary">Read the register</button> <a href="${view.cancelHref()}">Cancel</a></div>
  <p class="hint aside">No register yet? <a href="/register-template.xlsx" download>Download a blank one</a> to fill in.</p>
</form>
