plugins {
    id("com.android.application") version "8.7.0"
}

apply(from = "local.gradle")

android {
    namespace = "org.example.notes"
    defaultConfig {
        targetSdk = 35
    }
}
