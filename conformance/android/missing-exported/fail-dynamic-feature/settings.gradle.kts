include(":app", ":camera")
