id: com.example.radio
icon: icon.png
name:
  en: Radio
code: main.qml
runtime: qml
preload: true
