<manifest package="com.example.notebook">
    <application />
</manifest>
