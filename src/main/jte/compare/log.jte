@param rfcheck.audit.history.RulesLog log
@for(String warning : log.warnings())<p class="caveat">Incomplete: ${warning}.</p>@endfor
@if(log.entries().isEmpty())<p>No commit changed the meaning.</p>@endif
@for(var entry : log.entries())
  <section class="card commit">
    <h2>${entry.message().lines().findFirst().orElse("")}</h2>
    <p class="hint">${entry.date().toLocalDate().toString()}, ${entry.author()}, <code>${entry.commit().substring(0, 12)}</code></p>
    @if(entry.message().contains("\n"))<p class="why">${entry.message().substring(entry.message().indexOf("\n")).strip()}</p>@endif
    @for(var section : rfcheck.report.audit.DiffSection.of(entry.editions()))
      <h3>${section.heading()}</h3>
      @template.compare.changes(section = section)
    @endfor
  </section>
@endfor
