<?xml version="1.0" encoding="utf-8"?>
<widget xmlns="http://tizen.org/ns/packages"/>
