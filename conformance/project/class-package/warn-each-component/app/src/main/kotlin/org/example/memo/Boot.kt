package org.example.memo

class Boot
