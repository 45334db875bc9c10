package {{package}}

class Home
