@param fleetplan.web.workspace.ConflictView view
<div class="sheet narrow" id="conflict" data-unsaved="true">
  <h1>Someone saved this scenario while you were editing</h1>
  <p>Your changes are not saved yet. Either choice below keeps both versions.</p>
  <div class="pair">
    <section class="card">
      <h2>Theirs: revision ${view.theirs().revision()}</h2>
      <p><strong>${view.theirs().saved().name()}</strong><br>${view.theirHeadline()}</p>
      <p>Saved @template.ui.time(view.theirs().savedAt())</p>
      <p><a href="${view.address()}" target="_blank">Open theirs in a new tab</a></p>
    </section>
    <section class="card">
      <h2>Yours</h2>
      <p><strong>${view.myName()}</strong><br>${view.myHeadline()}</p>
    </section>
  </div>
  <form method="post" action="${view.address()}" class="actions">
    <input type="hidden" name="document" value="${view.myDocument()}">
    <input type="hidden" name="revision" value="${view.theirs().revision()}">
    <button class="primary" name="action" value="save-copy">Save mine as a separate scenario</button>
    <button name="action" value="save">Save mine on top; theirs stays in the history</button>
  </form>
</div>
