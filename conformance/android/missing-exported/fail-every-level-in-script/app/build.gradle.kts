plugins {
    id("com.android.application") version "8.7.0"
}

android {
    namespace = "org.example.notes"
    defaultConfig {
        minSdk = 24
        targetSdk = 34
    }
    compileSdk = 35
}
