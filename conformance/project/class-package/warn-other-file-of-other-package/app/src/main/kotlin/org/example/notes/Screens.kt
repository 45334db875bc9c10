package org.example.draft

class Home
