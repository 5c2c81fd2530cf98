<?xml version="1.0" encoding="UTF-8"?>
<!-- Apache Tika 3 reads every file of this name on the class path. -->
<mime-info>
  <mime-type type="application/x-entropio">
    <_comment>Entropio compressed data</_comment>
    <!-- Above the types that are told by text anywhere near the start, which a stored block may show. -->
    <magic priority="80">
      <match type="string" offset="0" value="0x8E45494F"/>
    </magic>
    <glob pattern="*.eio"/>
  </mime-type>
</mime-info>
