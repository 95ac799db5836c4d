@import rfcheck.report.Shown
@import rfcheck.web.amend.EditableTable
@param rfcheck.rulebook.Table table
!{EditableTable cells = new EditableTable(table);}
<details data-provision="${table.heading().id()}">
  <summary>${table.heading().title()} <span class="hint">${table.heading().citation()}</span></summary>
  <div class="scroll">
    <table class="cells">
      <thead><tr>@for(String heading : cells.headings().values())<th scope="col">${Shown.typeset(heading)}</th>@endfor</tr></thead>
      <tbody>
      @for(int row = 0; row < cells.rows().size(); row++)
        <tr>
          @for(var column : cells.headings().entrySet())
            <td><input data-cell="${row}/${column.getKey()}" value="${cells.rows().get(row).getOrDefault(column.getKey(), "")}" readonly="${cells.isFixed(column.getKey())}" aria-label="${column.getValue()}, row ${row + 1}" spellcheck="false"></td>
          @endfor
        </tr>
      @endfor
      </tbody>
    </table>
  </div>
  @if(table.grid() != null)<p class="hint">Values in ${table.columns().values().iterator().next().symbol()}.</p>@endif
  @for(var shared : cells.shared().entrySet())
    <label class="constant"><span>${shared.getKey().substring(shared.getKey().indexOf('/') + 1)}, in every row</span> <input data-cell="${shared.getKey()}" value="${shared.getValue()}" spellcheck="false"></label>
  @endfor
  <button type="button" class="link add-row">Add a row</button>
  <div class="fields scope">
    @for(var axis : cells.axes().entrySet())
      <label>It covers this ${axis.getKey()}, in ${axis.getValue().unit().symbol()}
        <input data-cell="${axis.getKey()}/covers" value="${axis.getValue().covers().text()}" spellcheck="false"></label>
      <label>Its values are meant to jump at these ${axis.getValue().unit().symbol()}
        <input data-cell="${axis.getKey()}/steps_at" placeholder="${axis.getValue().intendedSteps().stream().map(step -> rfcheck.quantity.Numbers.show(axis.getValue().unit().fromBase(step), 6) + ", ").collect(java.util.stream.Collectors.joining())}…" spellcheck="false"></label>
    @endfor
    @if(table.grid() != null)
      <label>Between two distances
        <select data-cell="between_distances"><option value="smaller">take the smaller</option><option value="linear" selected="${table.grid().linearInDistance()}">interpolate</option></select></label>
      <label class="whole">Or paste a whole new grid, with distances across and frequencies down
        <textarea data-cell="pasted" rows="3" wrap="off" spellcheck="false"></textarea></label>
    @endif
  </div>
</details>
