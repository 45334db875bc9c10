include(":kit", ":ui")
