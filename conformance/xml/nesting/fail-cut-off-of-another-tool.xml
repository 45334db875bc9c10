<manifest revision="main">
  <project path="notes"/>
