@import fleetplan.web.classlist.Selection
@import fleetplan.web.views.classes.BulkEdit
@import fleetplan.web.views.classes.PasteForm
@param fleetplan.web.views.classes.ClassesView.Model view
!{var grid = view.grid(); var bulk = grid.bulk(); var paste = grid.paste();}
<div class="bulk bulk-actions ticked-actions">
  <div class="with-button wide">
    @template.ui.form.field(bulk.figure())
    @template.ui.form.field(bulk.how())
    @template.ui.form.field(bulk.amount())
    <button id="change-ticked" form="editor" name="action" value="${BulkEdit.ACTION}">Change the ticked</button>
  </div>
  <div class="with-button">
    @template.ui.form.field(view.newName())
    <button id="merge-ticked" form="editor" name="action" value="merge-ticked" aria-describedby="merge-hint">Merge or rename</button>
  </div>
  <button id="remove-ticked" form="editor" name="action" value="${Selection.REMOVE}">Remove</button>
  <button class="without-script" form="editor">Recalculate</button>
</div>
<p class="hint" id="merge-hint">A merged class takes the price, life and curves of one member: the one that already has the new name, or else one with your own figures, or else the largest. The other names are remembered for your next import.</p>
<details id="paste" open="${!paste.block().text().isEmpty() || !paste.block().fault().isEmpty()}">
  <summary>Paste a block</summary>
  @template.ui.form.field(paste.block().hint("Class names and the headings Price, Life and Use say where each figure goes. Blank cells change nothing."))
  <div class="bulk">
    @template.ui.form.field(paste.firstRow())
    @template.ui.form.field(paste.firstColumn())
    <button id="paste-block" form="editor" name="action" value="${PasteForm.ACTION}">Put it in the grid</button>
  </div>
</details>
