plugins {
    id("com.android.application") version "8.7.0"
}

android {
    namespace = "org.example.notes"
    defaultConfig {
        minSdk = 26
        targetSdk = 33
    }
    dynamicFeatures += ":camera"
}
