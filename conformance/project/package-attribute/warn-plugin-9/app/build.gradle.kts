plugins {
    id("com.android.application") version "9.0.0"
}

android {
    namespace = "org.example.notes"
    defaultConfig {
        targetSdk = 35
    }
}
