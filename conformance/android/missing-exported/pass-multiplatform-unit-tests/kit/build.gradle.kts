plugins {
    id("com.android.library") version "8.7.0"
    kotlin("multiplatform")
}

android {
    namespace = "org.example.kit"
    defaultConfig {
        targetSdk = 35
    }
}
