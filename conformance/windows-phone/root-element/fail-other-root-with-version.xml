<AppExtra AppPlatformVersion="8.0">
  <Extra Name="Tiles"/>
</AppExtra>
