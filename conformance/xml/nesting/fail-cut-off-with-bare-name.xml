<manifest>
  <name>Notes</name>
