plugins {
    id("com.android.application")
}

android {
    namespace = "com.example.app"
    compileSdk = 37
    defaultConfig {
        targetSdk = 34
    }
}
