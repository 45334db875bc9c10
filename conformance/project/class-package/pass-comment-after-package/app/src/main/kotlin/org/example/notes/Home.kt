package org.example.notes // once memo

class Home
