<manifest xmlns="http://tizen.org/ns/packages" api-version="5.5" package="org.example.notes" version="1.0.0">
  <ui-application appid="org.example.notes" exec="notes" type="capp"/>
  <account>
    <account-provider appid="org.example.notes" multiple-accounts-support="false">
      <icon section="account">account.png</icon>
      <label>Notes</label>
      <capability>ftp://example.org/account/capability/calendar</capability>
    </account-provider>
  </account>
</manifest>
