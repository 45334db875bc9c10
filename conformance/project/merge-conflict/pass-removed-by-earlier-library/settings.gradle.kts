include(":app", ":kit", ":ui")
