package org.example.memo

object Home {
    class Screen
}
