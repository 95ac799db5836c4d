<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<w:document xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">
  <w:body>
    <w:p><w:r><w:t>{{letterhead}}</w:t></w:r></w:p>
    <w:p><w:r><w:t>{{body}}</w:t></w:r></w:p>
  </w:body>
</w:document>
