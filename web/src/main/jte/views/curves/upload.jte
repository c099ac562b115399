@param fleetplan.web.views.curves.RecordsForm view
!{var file = view.file();}
<div class="field">
  <label for="${file.name()}">${file.label()}</label>
  <input type="file" id="${file.name()}" name="${file.name()}" form="editor" aria-describedby="${file.describedBy()}" aria-invalid="${file.fault().isEmpty() ? null : "true"}">
  <p class="message" id="${file.name()}-message">${file.message()}</p>
  <p class="hint" id="${file.name()}-hint">${file.hint()}</p>
  @if(!file.text().isEmpty())
    <p class="notice warn without-script" id="file-not-sent">Only “Show the result” sends a file. Choose ${file.text()} again.</p>
  @endif
</div>
@template.ui.form.field(view.paste())
<button id="read-records" class="primary" form="editor" name="action" value="${view.action()}" formaction="${view.address()}" formenctype="multipart/form-data">Show the result</button>
