plugins {
    id("notes.app")
}
