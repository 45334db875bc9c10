formatVersion: 1
formatType: am-application
---
id: com.example.radio
icon: icon.png
name:
  en: Radio
code: main.qml
runtime: qml
applicationProperties:
  private:
    gain: 0.5
    step: -2.25
    unset: .nan
