plugins {
    id("com.android.application") version "8.7.0"
}

android {
    namespace = "org.example.notes"
    defaultConfig {
        targetSdk = 35
    }
}

dependencies {
    implementation(project(":kit"))
}
