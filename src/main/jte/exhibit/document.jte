@import rfcheck.report.exhibit.Layout
@import static rfcheck.report.exhibit.Layout.visible
@param Layout layout
@param String css
@param boolean paged
<!DOCTYPE html>
<html xmlns="http://www.w3.org/1999/xhtml" lang="en">
<head>
<meta charset="utf-8"/>
<meta name="viewport" content="width=device-width, initial-scale=1"/>
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'"/>
<title>${layout.title()}: ${visible(layout.runningHead())}</title>
$unsafe{"<style>" + css + "</style>"}
@if(paged)
<bookmarks>
  @for(Layout.Title title : layout.contents())
    @if(title.level() == 1)<bookmark name="${title.number()} ${visible(title.text())}" href="#${title.anchor()}"></bookmark>@endif
  @endfor
</bookmarks>
@endif
</head>
<body>
@if(paged)
<div class="running-head">${visible(layout.runningHead())}</div>
<div class="running-foot">${layout.runningFoot()}</div>
@endif
<div class="masthead">
  @if(!layout.laboratory().isBlank())<p class="laboratory">${visible(layout.laboratory())}</p>@endif
  <h1>${layout.title()}</h1>
  <p class="product">${visible(layout.product())}</p>
</div>
@if(paged)
<p class="spelling">Characters that this PDF cannot set are given by their Unicode number, in brackets, and in plots as □. The HTML form of this report shows them as written.</p>
@endif
@for(Layout.Run run : layout.runs())
<div class="${run.style()}" id="${run.anchor()}">
  @for(Layout.Block block : run.blocks())@template.exhibit.block(layout, block)@endfor
</div>
@endfor
</body>
</html>
