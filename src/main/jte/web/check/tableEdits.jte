@param java.util.List<rfcheck.web.check.TableEdit> edits
@if(!edits.isEmpty())
  <details class="notice" id="table-edits" open="${edits.size() <= 3}">
    <summary>What is checked differs from the table</summary>
    @for(var edit : edits.subList(0, Math.min(200, edits.size())))
      <p>${edit.text()} @if(edit.row() >= 0)<button type="button" class="link" data-edits="${edit.undoing()}">Use the table's value</button>@endif</p>
    @endfor
  </details>
@endif
