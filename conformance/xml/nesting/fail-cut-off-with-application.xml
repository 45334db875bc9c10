<manifest>
  <application>
    <name>Notes</name>
  </application>
