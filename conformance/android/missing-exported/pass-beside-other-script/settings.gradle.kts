include(":docs")
