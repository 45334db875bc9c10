package org.example.notes

class HomeScreen
