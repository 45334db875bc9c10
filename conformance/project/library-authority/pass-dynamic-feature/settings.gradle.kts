include(":camera")
