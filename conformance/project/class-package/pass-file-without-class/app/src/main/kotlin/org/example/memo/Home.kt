package org.example.memo

class HomeState

fun Home() {}
