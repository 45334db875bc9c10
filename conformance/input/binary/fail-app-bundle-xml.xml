
\
5
android*http://schemas.android.com/apk/res/androidmanifest"packageorg.example.my