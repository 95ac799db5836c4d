@param rfcheck.web.CheckPage page
<section class="card">
  <h2><label for="device">Device</label></h2>
  <p class="hint examples">Paste a table from a spreadsheet, or YAML. Examples:
    @for(String example : page.examples())
      <a href="/?example=${example}">${example}</a>
    @endfor
  </p>
  <div class="editor">
    <pre id="gutter" aria-hidden="true"></pre>
    <textarea id="device" name="device" rows="13" wrap="off" spellcheck="false" autocapitalize="off">
${page.text()}</textarea>
  </div>
  <div class="row">
    <button class="primary" id="run">Check</button>
    <label class="upload">or upload <input type="file" id="upload" name="upload" accept=".yaml,.yml,.json,.csv,.tsv,.txt,.xlsx"></label>
  </div>
  <details open="${!(page.distance() + page.columns() + page.sheet()).isBlank()}">
    <summary>If a table leaves something unsaid</summary>
    <div class="fields">
      <label>Distance (--distance) <input name="distance" value="${page.distance()}" placeholder="such as 20 cm"></label>
      <label>Worksheet (--sheet) <input name="sheet" value="${page.sheet()}"></label>
      <label class="wide">Columns, one Header=field on each line (--column) <textarea name="columns" rows="2" spellcheck="false">${page.columns()}</textarea></label>
    </div>
  </details>
</section>
