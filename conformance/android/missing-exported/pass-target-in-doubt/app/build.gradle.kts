plugins {
    id("com.android.application") version "8.7.0"
}

android {
    namespace = "org.example.notes"
    defaultConfig {
        targetSdk = if (System.getenv("CI") != null) 34 else 30
    }
}
