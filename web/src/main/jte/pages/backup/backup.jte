@param fleetplan.web.pages.backup.BackupPage.Model view
<div class="sheet narrow">
  <h1>Backup</h1>
  <div class="card">
    <p>One file holds every scenario with all its revisions and share links${view.hasAccounts() ? ", and the members' accounts" : ""}. Work can go on while it is made.</p>
    <p>Anyone who has the file can read all of it, so keep it somewhere private.</p>
    <p><a class="button primary" href="${view.downloadHref()}">Download a backup</a></p>
  </div>
  <div class="card">
    <h2>To restore one</h2>
    <p>Stop Fleetplan, run this, and start it again with the same <code>--data</code>:</p>
    <p><code>java -jar fleetplan.jar restore FILE --data NEW-FOLDER</code></p>
  </div>
</div>
