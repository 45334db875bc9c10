object Levels {
    const val TARGET = 34
}
