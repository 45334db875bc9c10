include(":app", ":maps")
