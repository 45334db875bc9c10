<manifets/>
