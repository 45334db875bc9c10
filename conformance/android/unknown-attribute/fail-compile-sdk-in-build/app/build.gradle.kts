plugins {
    id("com.android.application")
}

android {
    namespace = "com.example.app"
    compileSdk = 36
    defaultConfig {
        targetSdk = 34
    }
}
