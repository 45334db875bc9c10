plugins {
    id("com.android.dynamic-feature") version "8.7.0"
}

android {
    namespace = "org.example.maps"
    defaultConfig {
        targetSdk = 35
    }
}

dependencies {
    implementation(project(":app"))
}
