plugins {
    id("com.android.library") version "8.7.0"
    id("maven-publish")
}

android {
    namespace = "org.example.kit"
}
