<manifest name="memo" colour="red"/>
