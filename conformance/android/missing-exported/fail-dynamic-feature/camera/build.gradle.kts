plugins {
    id("com.android.dynamic-feature") version "8.7.0"
}

android {
    namespace = "org.example.camera"
    defaultConfig {
        minSdk = 26
        targetSdk = 33
    }
    compileSdk = 34
}

dependencies {
    implementation(project(":app"))
}
