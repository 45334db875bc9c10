package org.example.notes.ui

class Home
