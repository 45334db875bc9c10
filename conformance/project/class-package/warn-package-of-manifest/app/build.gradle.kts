plugins {
    id("com.android.application") version "7.4.2"
}

android {
    defaultConfig {
        targetSdk = 35
    }
}
