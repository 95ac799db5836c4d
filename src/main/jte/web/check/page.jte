@import java.util.List
@import rfcheck.source.wording.English
@param rfcheck.web.check.CheckPage page
@template.web.layout(title = "Check", tab = "Check", assets = List.of("check/check.css", "check/main.js"), body = @`
<form id="check" method="post" action="/" enctype="multipart/form-data" autocomplete="off">
  <div class="toolbar">
    <button class="unscripted primary">Check</button>
    <button type="button" id="new" class="scripted">New</button>
    <label class="button chooser">Open a file…
      <input type="file" id="upload" name="upload" accept=".yaml,.yml,.json,.csv,.tsv,.txt,.xlsx,.xlsm,.xls,.docx,.pdf"></label>
    <details class="menu" id="examples">
      <summary>Examples</summary>
      <div>@for(String example : rfcheck.web.check.Examples.NAMES)<a href="/?example=${example}">${English.capitalised(example.replace('-', ' '))}</a>@endfor</div>
    </details>
    <details class="menu scripted" id="recent"><summary>Recent</summary><div id="recent-list"></div></details>
    <button type="button" id="undo" class="scripted" disabled>Undo</button>
    <button type="button" id="redo" class="scripted" disabled>Redo</button>
    <details class="menu last" id="downloads">
      <summary class="primary">Download</summary>
      <div>
        @for(var kind : List.of(List.of("docx", "Exhibit, Word"), List.of("pdf", "Exhibit, PDF"), List.of("html", "Exhibit, HTML"), List.of("xlsx", "Workbook with formulas"), List.of("csv", "Results, CSV"), List.of("device", "Device file"), List.of("record", "Record, for an audit"), List.of("pdf-record", "PDF with the record that proves it")))
          <button formaction="/download/${kind.get(0)}" data-download="${kind.get(0)}">${kind.get(1)}</button>
        @endfor
      </div>
    </details>
  </div>
  <main class="workbench">
    @template.web.check.device(page = page)
    <div class="narrow">
      <div id="content" tabindex="-1"><div id="summary" tabindex="-1">@template.web.check.summary(page = page)</div></div>
      @template.web.check.editions(page = page)
    </div>
    <div class="wide">
      <div id="panel" tabindex="-1">$unsafe{page.panel()}</div>
      <div id="results" tabindex="-1">@template.web.check.results(page = page)</div>
    </div>
  </main>
  <p id="announcer" class="unseen" role="status"></p>
</form>
`)
