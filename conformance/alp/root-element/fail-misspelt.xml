<manifets name="com.example.memo"/>
