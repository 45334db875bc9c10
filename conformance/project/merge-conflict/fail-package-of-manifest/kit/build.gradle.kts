plugins {
    id("com.android.library") version "7.4.2"
}

android {
}
