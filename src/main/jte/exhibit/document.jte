@import rfcheck.report.exhibit.document.*
@import rfcheck.report.exhibit.html.KeptTogether
@import static rfcheck.report.exhibit.document.Typography.visible
@param Exhibit exhibit
@param java.util.List<Content> contents
@param String css
@param String logo
@param boolean paged
@param boolean first
<!DOCTYPE html>
<html xmlns="http://www.w3.org/1999/xhtml" lang="en">
<head>
<meta charset="utf-8"/>
<meta name="viewport" content="width=device-width, initial-scale=1"/>
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:"/>
<title>${exhibit.title()}: ${visible(exhibit.runningHead())}</title>
$unsafe{"<style>" + css + "</style>"}
</head>
<body>
@if(paged)
<div class="running-head">${visible(exhibit.runningHead())}</div>
<div class="running-foot">${exhibit.runningFoot()}</div>
@endif
@if(first && !exhibit.letterhead().isEmpty())
<div class="letterhead">
  @if(!logo.isEmpty())<img class="logo" alt="Logo" src="${logo}"/>@endif
  @if(!exhibit.letterhead().name().isBlank())<p class="laboratory">${visible(exhibit.letterhead().name())}</p>@endif
  @for(String line : exhibit.letterhead().lines())<p>${visible(line)}</p>@endfor
</div>
@endif
@if(first)
<div class="masthead">
  <h1>${exhibit.title()}</h1>
  <p class="product">${visible(exhibit.product())}</p>
</div>
@endif
@if(paged)
<p class="spelling">Characters that this PDF cannot print are given by their Unicode number, in brackets, and in plots as □. The HTML form of this report shows them as written.</p>
@endif
@for(KeptTogether run : KeptTogether.of(contents))
<div class="${run.style()}">
  @for(Content block : run.contents())@template.exhibit.block(exhibit, block, paged)@endfor
</div>
@endfor
</body>
</html>
