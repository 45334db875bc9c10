package org.example.memo;

public class Home {}
