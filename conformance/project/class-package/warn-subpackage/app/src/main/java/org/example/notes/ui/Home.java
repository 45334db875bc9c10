package org.example.notes.ui;

public class Home {}
