package org.example.memo

class Sync
