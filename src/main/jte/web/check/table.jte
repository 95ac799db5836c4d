@import java.util.List
@import rfcheck.web.check.ResultWords
@import rfcheck.web.check.TableAsRead
@param rfcheck.web.check.CheckPage page
@if(page.view() == null)
  <p class="hint">This device does not come from a table. Open a workbook, a Word file or a CSV file, or paste a table with its headings, and it is shown here as it was read.</p>
  <textarea id="paste-box" rows="5" aria-label="Paste a table" placeholder="Paste a table here"></textarea>
@else
  !{TableAsRead table = new TableAsRead(page.view()); int width = table.width(); List<Integer> lines = table.lines();}
  <div class="row spread">
    @if(page.view().sheets().size() > 1)
      <label>Sheet
        <select id="sheet">
          @if(!page.view().sheets().contains(page.view().sheet()))<option selected disabled>Choose…</option>@endif
          @for(String sheet : page.view().sheets())
            <option value="${ResultWords.options(List.of("--sheet", sheet))}" selected="${sheet.equals(page.view().sheet())}">${sheet}</option>
          @endfor
        </select></label>
    @endif
    <span class="hint">Above each column is what it was taken to mean.${page.view().transposed() ? " The table is shown turned, with a transmitter in each row." : ""}</span>
    @if(page.canRemember())<button type="button" id="remember">Remember these columns</button>@endif
  </div>
  <div class="scroll tall" id="as-read" tabindex="0" role="region" aria-label="The table as it was read">
    <table class="as-read">
      @for(int line : lines)
        !{var header = table.headerAt(line).orElse(null);}
        @if(header != null)
          <tr class="meanings"><td></td>
            @for(int column = 0; column < width; column++)
              !{var entry = TableAsRead.entry(header, column).orElse(null);}
              <td>@if(entry != null)
                <select id="meaning-${line}-${column}" aria-label="Meaning of ${entry.heading()}" title="${entry.meaning().label()}" class="${entry.meaning().value().equals("ignore") ? "unused" : null}">
                  <%-- Apart from the choices, so that choosing a meaning that was only assumed confirms it. --%>
                  <option selected hidden disabled>${entry.meaning().label()}</option>
                  @for(var choice : TableAsRead.choices(entry))<option value="${TableAsRead.option(entry, choice)}">${choice.label()}</option>@endfor
                </select>
              @endif</td>
            @endfor
          </tr>
        @endif
        <tr class="${table.isHeading(line) ? "headings" : null}"><th scope="row">${line + 1}</th>
          @for(int column = 0; column < width; column++)<td>${table.cell(line, column)}</td>@endfor
        </tr>
      @endfor
    </table>
  </div>
  @if(lines.size() < table.length())<p class="hint">${lines.size()} of its ${table.length()} rows are shown; all were read.</p>@endif
@endif
