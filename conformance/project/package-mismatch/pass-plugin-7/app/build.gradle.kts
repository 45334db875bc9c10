plugins {
    id("com.android.application") version "7.1.0"
}

android {
    namespace = "org.example.notes"
    defaultConfig {
        targetSdk = 35
    }
}
