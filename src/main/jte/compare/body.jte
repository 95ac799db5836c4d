@import java.util.List
@import rfcheck.audit.diff.Change
@param rfcheck.report.compare.ComparePage page
<section class="card" id="content">
  <h1>From ${page.diff().before().label()} to ${page.diff().after().label()}</h1>
  <p id="summary"><b>${page.diff().summary()}</b></p>
  @for(var side : List.of(page.diff().before(), page.diff().after()))
    <p class="hint">${side.label()}: ${side.edition().title()}, revision ${side.edition().revision()}, <code>${side.edition().digest()}</code></p>
  @endfor
</section>
@if(!page.overlays().isEmpty())
  <section class="card">
    <h2>Curves</h2>
    <div class="plots">
      @for(String svg : page.overlays())
        <figure class="scroll">$unsafe{svg}</figure>
      @endfor
    </div>
  </section>
@endif
@for(var group : page.diff().byKind().entrySet())
  <section class="card">
    <h2>${group.getKey().heading()}</h2>
    <ul class="changes">
      @for(Change change : group.getValue())
        <li>
          @if(change.direction() != null)
            <span class="direction ${change.direction().label()}">${change.direction() == Change.Direction.STRICTER ? "▼" : "△"} ${change.direction().label()}</span>
          @endif
          ${change.description()}
          @for(var side : List.of(java.util.Map.entry("Was", change.before()), java.util.Map.entry("Now", change.after())))
            !{Change.Wording wording = side.getValue();}
            @if(change.kind() != Change.Kind.CITATION && !wording.citation().isEmpty())
              <span class="hint side">${side.getKey()}: ${wording.citation()}
                @if(!wording.fromGrid())@for(String formula : wording.formulas()) <code>${formula}</code>@endfor@endif
              </span>
            @endif
          @endfor
          @if(!change.textDiff().isEmpty())
            <details open="${change.aspect() == Change.Aspect.CHANGED}">
              <summary>DRL</summary>
              <pre tabindex="0">@for(String line : change.textDiff())<span class="${line.startsWith("+") ? "added" : line.startsWith("-") ? "removed" : null}">${line + "\n"}</span>@endfor</pre>
            </details>
          @endif
        </li>
      @endfor
    </ul>
  </section>
@endfor
