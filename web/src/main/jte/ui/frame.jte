@import fleetplan.text.NumberStyle
@param fleetplan.web.ui.Page page
<!DOCTYPE html>
<html lang="en" data-grouping-mark="${NumberStyle.current().groupingMark()}" data-decimal-mark="${NumberStyle.current().decimalMark()}">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <meta name="color-scheme" content="light dark">
  <meta name="robots" content="noindex, nofollow">
  <meta name="htmx-config" content='{"includeIndicatorStyles":false,"allowEval":false,"allowScriptTags":false,"historyEnabled":false,"historyCacheSize":0,"attributesToSettle":[],"defaultSettleDelay":0}'>
  <title>${page.title()} · Fleetplan</title>
  <link rel="icon" href="/static/icon.svg" type="image/svg+xml">
  <link rel="stylesheet" href="/static/css/base.css">
  <link rel="stylesheet" href="/static/css/forms.css">
  <link rel="stylesheet" href="/static/css/tables.css">
  <link rel="stylesheet" href="/static/css/workspace.css">
  <link rel="stylesheet" href="/static/css/bellman.css">
  <link rel="stylesheet" href="/static/css/working.css">
  <link rel="stylesheet" href="/static/css/import.css">
  <link rel="stylesheet" href="/static/css/classes.css">
  <link rel="stylesheet" href="/static/css/budget.css">
  <link rel="stylesheet" href="/static/css/curves.css">
  <link rel="stylesheet" href="/static/css/team.css">
  <link rel="stylesheet" href="/static/css/risk.css">
  <link rel="stylesheet" href="/static/css/units.css">
  <link rel="stylesheet" href="/static/css/alternatives.css">
  <link rel="stylesheet" href="/static/css/plan.css">
  <link rel="stylesheet" href="/static/css/brief.css">
  <script defer src="/webjars/htmx.org/2.0.10/dist/htmx.min.js"></script>
  <script defer src="/webjars/chart.js/4.5.1/dist/chart.umd.min.js"></script>
  <script type="module" src="/static/js/app.js"></script>
</head>
<body data-base-url="${page.site().baseUrl().isEmpty() ? null : page.site().baseUrl()}">
<a class="skip" href="#main">Skip to content</a>
<header class="site">
  @if(page.viewer().member())
    <a class="brand" href="/"><img src="/static/icon.svg" alt="" width="24" height="24">Fleetplan</a>
    <nav aria-label="Site">
      <a href="/">Scenarios</a>
      <a href="/import">Import</a>
    </nav>
  @else
    <span class="brand"><img src="/static/icon.svg" alt="" width="24" height="24">Fleetplan</span>
  @endif
  @template.ui.account(page)
</header>
<main id="main" tabindex="-1">
  ${page.body()}
  </main>
<section class="toasts" aria-label="Messages">
  <div id="failure" class="toast bad" role="alert"></div>
  <div id="toast" class="toast" role="status"></div>
</section>
</body>
</html>
