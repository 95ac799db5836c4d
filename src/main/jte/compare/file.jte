@param rfcheck.report.compare.ComparePage page
<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${page.document().before().label()} to ${page.document().after().label()}</title>
  $unsafe{"<style>" + rfcheck.source.Product.resourceText("web/workbench.css") + rfcheck.source.Product.resourceText("compare/compare.css") + "</style>"}
</head>
<body>
<main class="page">
  @template.compare.body(page = page)
  <p class="hint">rfcheck ${rfcheck.source.Product.version()}</p>
</main>
</body>
</html>
