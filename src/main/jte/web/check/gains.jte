@import rfcheck.explain.gain.GainTable
@import rfcheck.quantity.Numbers
@import rfcheck.rulebook.Basis
@param rfcheck.web.check.Panel<GainTable> page
@template.web.check.panel(title = "Largest antenna gains, in dBi", body = @`
  @for(var result : page.evaluation().results())
    <h3>${page.edition(result.edition().id())}</h3>
    <div class="scroll" tabindex="0" role="region" aria-label="Largest gains">
      <table>
        <thead><tr><th scope="col">Transmitter</th>
          @for(String heading : java.util.List.of("Largest", "By exposure", "By the cap", "By sets", "All at once"))<th scope="col" class="number">${heading}</th>@endfor
          <th scope="col">Cap and remarks</th></tr></thead>
        <tbody>
        @for(var row : page.content().rows())
          @if(row.edition().id().equals(result.edition().id()))
            <tr>
              <th scope="row">${row.transmitter().id()}${row.gainIs().isEmpty() ? "" : " (" + row.gainIs() + ")"}</th>
              <td class="number"><b>${row.maxGainDbi() == null ? "none" : Numbers.fixed(row.maxGainDbi(), 2)}</b></td>
              @for(Double gain : java.util.Arrays.asList(row.byExposureDbi(), row.byCapDbi(), row.bySetsDbi(), row.allAtOnceDbi()))
                <td class="number">${gain == null ? "–" : Numbers.fixed(gain, 2)}</td>
              @endfor
              <td class="clause">
                @if(row.cap() != null)${row.cap().text()}, ${row.cap().citation()}@endif
                @if(row.basis() == Basis.UNCONFIRMED)@template.web.basis(basis = row.basis())@endif
                @for(String note : row.notes())<div class="hint">${page.words().plain(note)}</div>@endfor
              </td>
            </tr>
          @endif
        @endfor
        </tbody>
      </table>
    </div>
  @endfor
  @for(String note : page.content().notes())<p class="hint">${page.words().plain(note)}</p>@endfor
`)
