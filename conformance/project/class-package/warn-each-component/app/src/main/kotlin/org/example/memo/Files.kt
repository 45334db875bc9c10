package org.example.memo

class Files
