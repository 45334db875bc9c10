<manifest></manifest>
