@import gg.jte.Content
@import rfcheck.source.Product
@param String title
@param String tab
@param Content body
<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${title} · rfcheck</title>
  <link rel="icon" href="/assets/icon.svg">
  <link rel="stylesheet" href="/assets/workbench.css">
  <script src="/assets/workbench.js" defer></script>
</head>
<body>
<header class="bar">
  <a class="skip" href="#content">Skip to the ${tab.equals("Check") ? "result" : "content"}</a>
  <span class="brand">rfcheck</span>
  <nav aria-label="Pages">
    @for(String name : java.util.List.of("Check", "Rules", "Compare"))
      <a href="/${name.equals("Check") ? "" : name.toLowerCase(java.util.Locale.ROOT)}" aria-current="${name.equals(tab) ? "page" : null}">${name}</a>
    @endfor
  </nav>
  <span class="version">${Product.version()}</span>
</header>
${body}
</body>
</html>
