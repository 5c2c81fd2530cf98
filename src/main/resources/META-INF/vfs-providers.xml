<?xml version="1.0" encoding="UTF-8"?>
<!-- Commons VFS reads every file of this name on the class path. -->
<providers>
  <provider class-name="entropio.vfs.EntropioFileProvider">
    <scheme name="eio"/>
    <!-- A shaded jar may have moved or dropped the class, and a missing provider would fail the whole manager. -->
    <if-available class-name="entropio.vfs.EntropioFileProvider"/>
  </provider>
  <extension-map extension="eio" scheme="eio"/>
  <mime-type-map mime-type="application/x-entropio" scheme="eio"/>
</providers>
