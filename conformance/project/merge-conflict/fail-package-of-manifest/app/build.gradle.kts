plugins {
    id("com.android.application") version "7.4.2"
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
