package org.example.memo

class Home
