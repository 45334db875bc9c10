plugins {
    id("com.android.application") version "8.7.0"
    id("dev.flutter.flutter-gradle-plugin")
}

android {
    namespace = "org.example.notes"
    defaultConfig {
        targetSdk = 35
    }
}
