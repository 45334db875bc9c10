package org.example.notes

class Help
