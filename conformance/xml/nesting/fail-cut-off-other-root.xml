<package name="notes">
  <depend package="editor"/>
