@import java.util.List
@param rfcheck.web.check.CheckPage page
<section class="card" id="device-card" aria-label="Device">
  <div class="fields conditions scripted">
    <label>Name <input data-key="name" placeholder="Unnamed device"></label>
    <label>Distance (cm) <input data-key="distance" data-unit="cm"></label>
    <label>Body part
      <select data-key="body"><option value="trunk">Trunk</option><option value="head">Head</option><option value="limb">Limb</option><option value="implant">Implant</option></select></label>
    <label>Tier
      <select data-key="exposure"><option value="general">General public</option><option value="occupational">Occupational</option></select></label>
    <label>Transmit together
      <select id="together">
        <option value="">Not stated</option><option value="all">All radios</option><option value="one-per-technology">One band of each technology</option>
        <option value="none">Never</option><option value="listed">The listed sets</option>
      </select></label>
  </div>
  <div id="views" class="tabs scripted" role="tablist" aria-label="Views of the device">
    @for(var tab : List.of(List.of("grid", "Transmitters"), List.of("positions", "Positions"), List.of("sets", "Sets"), List.of("identity", "Identity"), List.of("table", "Source"), List.of("yaml", "YAML")))
      <button type="button" role="tab" id="${tab.get(0)}-tab" aria-controls="${tab.get(0)}-view">${tab.get(1)}</button>
    @endfor
  </div>
  <div id="grid-view" class="scripted" role="tabpanel" aria-labelledby="grid-tab">
    <div class="if-editable">
      <div id="grid" class="grid"></div>
      <div class="row under-grid">
        <button type="button" id="remove-rows">Remove the row</button>
        <select id="more-columns" aria-label="Add a column"></select>
        <span class="hint">Type or paste. For several antennas, write <code>20; 19</code>. Press <kbd>?</kbd> or click a result for its explanation; <kbd>Esc</kbd> <kbd>Tab</kbd> leaves the grid.</span>
      </div>
    </div>
    <p class="unless-editable notice" hidden>The rows appear here once the input can be read. The summary lists the problems.</p>
    <datalist id="bands">@for(String band : rfcheck.device.band.Bands.names())<option value="${band}"></option>@endfor</datalist>
    <datalist id="bodies">@for(var body : rfcheck.device.Body.values())<option value="${body.label()}"></option>@endfor</datalist>
    <datalist id="truths"><option value="yes"></option><option value="no"></option></datalist>
    <datalist id="tiers"><option value="general"></option><option value="occupational"></option></datalist>
  </div>
  <div id="positions-view" class="scripted" role="tabpanel" aria-labelledby="positions-tab" hidden>
    <p class="hint">The device is judged at each position, such as a test position or an edge, and transmitters are summed only at the same position. To give one transmitter its own value at a position, add a column under Transmitters.</p>
    <div class="if-editable">
      <div id="position-grid" class="grid"></div>
      <div class="row under-grid"><button type="button" id="remove-positions">Remove the position</button></div>
    </div>
  </div>
  <div id="sets-view" class="scripted" role="tabpanel" aria-labelledby="sets-tab" hidden>
    <p class="hint">A set names transmitters that can be on at once, and their shares are added. Once sets are listed, a transmitter that is in none transmits alone.</p>
    <div id="sets"></div>
    <button type="button" id="add-set" class="if-editable">Add a set</button>
  </div>
  <div id="identity-view" class="fields scripted" role="tabpanel" aria-labelledby="identity-tab" hidden>
    @for(var field : List.of(List.of("manufacturer", "Manufacturer"), List.of("model", "Model"), List.of("fcc_id", "FCC ID"), List.of("ic_id", "IC number"), List.of("applicant", "Applicant"), List.of("applicant_address", "Applicant's address"), List.of("hvin", "HVIN"), List.of("pmn", "PMN"), List.of("fvin", "FVIN"), List.of("serial_number", "Serial number"), List.of("report.prepared_by", "Prepared by"), List.of("report.approved_by", "Approved by"), List.of("report.number", "Report number"), List.of("report.laboratory", "Laboratory"), List.of("source", "Source of the figures"), List.of("description", "Description")))
      <label class="${field.get(0).equals("description") ? "whole" : null}">${field.get(1)} <input data-key="${field.get(0)}"></label>
    @endfor
  </div>
  <div id="table-view" class="scripted" role="tabpanel" aria-labelledby="table-tab" hidden>
    <div id="no-source">
      <p class="hint">This device does not come from a table. Open a workbook, a Word file, a PDF or a CSV file, or paste a table, and it is shown here as it was read.</p>
      <textarea id="paste-box" rows="5" aria-label="Paste a table" placeholder="Paste a table here"></textarea>
    </div>
    <div id="table-read" tabindex="-1"></div>
    <div id="cell-tools" class="row source-tools" hidden>
      <b id="picked" role="status"></b>
      <input id="correction" aria-label="What the cell should hold" spellcheck="false">
      <button type="button" id="correct">Correct the cell</button>
      <button type="button" id="mark-header">This row holds the headings</button>
      <button type="button" id="leave-out-row">Leave the row out</button>
    </div>
    <details id="pasted" hidden><summary>Correct the pasted text</summary>
      <textarea id="table-text" rows="8" wrap="off" spellcheck="false" aria-label="The pasted table"></textarea></details>
  </div>
  <div id="yaml-view" role="tabpanel" aria-labelledby="yaml-tab">
    <div class="editor">
      <pre id="gutter" aria-hidden="true"></pre>
      <textarea id="device" name="device" data-name="${page.name()}" aria-label="The device as YAML" rows="18" wrap="off" spellcheck="false" autocapitalize="off">
${page.text()}</textarea>
    </div>
  </div>
</section>
