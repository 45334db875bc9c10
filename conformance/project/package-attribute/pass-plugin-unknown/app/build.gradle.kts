plugins {
    id("com.android.application")
}

android {
    namespace = "org.example.notes"
    defaultConfig {
        targetSdk = 35
    }
}
