<Deployment xmlns = 'http://schemas.microsoft.com/windowsphone/2012/deployment' AppPlatformVersion = '8.0'>
<DefaultLanguage xmlns = '' code = 'zus-KU'></DefaultLanguage>
<Languages xmlns = ''>
<Language code = 'en-US'></Language>
</Languages>
<AppExtra xmlns = ''>
<Extra Name = 'Tiles'></Extra>
<Extra Name = 'SDOptOut'></Extra>
</AppExtra>
<App xmlns = '' ProductID = '{ecebefe7-b8cb-ca40-25d7-edfeb141b90a}' Title = '@AppResLib.dll,-100' RuntimeType = 'Silverlight' Version = '1.0.0.0' Genre = 'apps.games' Author = 'Notes author' Description = 'Radio' Publisher = 'Notes author' PublisherID = '{ea89653a-71ea-80ef-1121-38f5f2790939}' HasSettings = 'false' HubType = '1' SingleInstanceHost = 'true'>
<IconPath IsRelative = '1' IsResource = '0'><![CDATA[ApplicationIcon.png]]></IconPath>
<Capabilities>
<Capability Name = 'ID_CAP_WALLET'></Capability>
<Capability Name = 'ID_CAP_MAP'></Capability>
<!--]]> - -->
</Capabilities>
<Tasks></Tasks>
<Tokens>
<PrimaryToken TokenID = 'NotesToken' TaskName = 'Radio'>
<TemplateCycle>
<SmallImageURI IsRelative = 'true' IsResource = 'false'><![CDATA[Background.png]]></SmallImageURI>
<Title><![CDATA[Bus Times]]></Title>
<Photo01ImageURI IsRelative = '0' IsResource = 'false'><![CDATA[Assets\Tiles\Medium.png]]></Photo01ImageURI>
<Photo04ImageURI IsRelative = 'true' IsResource = 'false'><![CDATA[Assets\ApplicationIcon.png]]></Photo04ImageURI>
<Photo08ImageURI IsRelative = 'true' IsResource = 'false'><![CDATA[Background.png]]></Photo08ImageURI>
<Count><![CDATA[0]]></Count>
<HasLarge><![CDATA[True]]></HasLarge>
<DeviceLockImageURI IsRelative = 'true' IsResource = 'false'></DeviceLockImageURI>
</TemplateCycle>
</PrimaryToken>
</Tokens>
<ActivatableClasses>
<InProcessServer>
<Path><![CDATA[Notes.dll]]></Path>
<ActivatableClass ActivatableClassId = 'Native.Renderer'></ActivatableClass>
</InProcessServer>
<OutOfProcessServer ServerName = 'Notes.Server'>
<Path><![CDATA[Game.exe]]></Path>
<Instancing><![CDATA[singleInstance]]></Instancing>
<ActivatableClass ActivatableClassId = 'Player.AudioPlayer'></ActivatableClass>
<ActivatableClass ActivatableClassId = 'Vzkypezz.Zbfcd.Idodtsk.Ay'></ActivatableClass>
<ActivatableClass ActivatableClassId = 'Notes.Agents.ScheduledAgent'></ActivatableClass>
</OutOfProcessServer>
</ActivatableClasses>
<ScreenResolutions>
<ScreenResolution Name = 'ID_RESOLUTION_WVGA'></ScreenResolution>
<ScreenResolution Name = 'ID_RESOLUTION_WXGA'></ScreenResolution>
<!-- two
lines -->
</ScreenResolutions>
</App>
</Deployment>
