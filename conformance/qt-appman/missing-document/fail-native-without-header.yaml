id: com.example.radio
icon: icon.png
name:
  en: Radio
code: radio
runtime: native
