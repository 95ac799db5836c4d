@import rfcheck.report.exhibit.Layout
@import static rfcheck.report.exhibit.Layout.visible
@param Layout layout
@param Layout.Block block
@if(block instanceof Layout.Title title)
  @if(title.number().isEmpty())
    <h3>${visible(title.text())}</h3>
  @elseif(title.level() == 1)
    <h2 id="${title.anchor()}"><span class="index">${title.number()}</span> ${visible(title.text())}</h2>
  @else
    <h3 id="${title.anchor()}"><span class="index">${title.number()}</span> ${visible(title.text())}</h3>
  @endif
@elseif(block instanceof Layout.Prose prose)
  <p class="${prose.style()}" lang="${prose.language()}">${visible(prose.text())}</p>
@elseif(block instanceof Layout.Bullets bullets)
  <ul>@for(String item : bullets.items())<li>${visible(item)}</li>@endfor</ul>
@elseif(block instanceof Layout.Notice notice)
  <p class="notice"><strong>${notice.title()}.</strong> ${visible(notice.text())}</p>
@elseif(block instanceof Layout.Plot plot)
  <%-- The plots escape their own text. --%>
  <div class="plot">$unsafe{plot.svg()}</div>
  <p class="caption under">${visible(plot.caption())}</p>
@elseif(block instanceof Layout.Tabular table)
  @template.exhibit.table(table)
@elseif(block instanceof Layout.Contents)
  <div class="contents">
    @for(Layout.Title title : layout.contents())
      @if(title.level() == 1)<a href="#${title.anchor()}"><span class="index">${title.number()}</span> ${visible(title.text())}</a>@endif
    @endfor
  </div>
@endif
