@import gg.jte.Content
@import java.util.List
@import java.util.Locale
@import rfcheck.source.Product
@param String title
@param String tab
@param List<String> assets = java.util.List.of()
@param Content body
<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${title} · rfcheck</title>
  <link rel="icon" href="/assets/icon.svg">
  <link rel="stylesheet" href="/assets/workbench.css">
  <script type="module" src="/assets/common/page.js"></script>
  @for(String asset : assets)
    @if(asset.endsWith(".css"))
      <link rel="stylesheet" href="/assets/${asset}">
    @else
      <script type="module" src="/assets/${asset}"></script>
    @endif
  @endfor
</head>
<body>
<header class="bar">
  <a class="skip" href="#content">Skip to the ${tab.equals("Check") ? "result" : "content"}</a>
  <span class="brand">rfcheck</span>
  <nav aria-label="Pages">
    @for(String name : List.of("Check", "Rules", "Compare", "History", "Verify"))
      <a href="/${name.equals("Check") ? "" : name.toLowerCase(Locale.ROOT)}" aria-current="${name.equals(tab) ? "page" : null}">${name}</a>
    @endfor
  </nav>
  <span class="version">${Product.version()}</span>
</header>
${body}
<div id="messages" role="status"></div>
</body>
</html>
