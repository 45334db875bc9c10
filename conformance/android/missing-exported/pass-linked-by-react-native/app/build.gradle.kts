plugins {
    id("com.android.application") version "8.7.0"
    id("com.facebook.react")
}

android {
    namespace = "org.example.notes"
    defaultConfig {
        targetSdk = 35
    }
}
