include(":app", ":kit", ":tv")
