package org.example.notes;

public class Screens {
    public static class Home {}
}
