aliasId: com.example.radio@am
