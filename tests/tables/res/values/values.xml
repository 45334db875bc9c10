<?xml version="1.0" encoding="utf-8"?>
<resources>
    <bool name="open">true</bool>
    <string name="name">Café notes</string>
    <string name="release">2.50</string>
    <string name="title">@string/name</string>
</resources>
