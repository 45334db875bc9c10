plugins {
    id("com.android.library") version "8.7.0"
}

android {
    namespace = "org.example.kit"
}
