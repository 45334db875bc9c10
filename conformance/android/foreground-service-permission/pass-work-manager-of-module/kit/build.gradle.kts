plugins {
    id("com.android.library") version "8.7.0"
}

android {
    namespace = "org.example.kit"
}

dependencies {
    implementation("androidx.work:work-runtime:2.9.1")
}
