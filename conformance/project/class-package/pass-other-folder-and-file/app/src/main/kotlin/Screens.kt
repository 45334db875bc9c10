package org.example.notes

class Home
