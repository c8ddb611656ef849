<ivysettings>
  <settings defaultResolver="folder"/>
  <caches defaultCacheDir="${ivy.settings.dir}/out/cache"/>
  <resolvers>
    <filesystem name="folder">
      <artifact pattern="${ivy.settings.dir}/out/repository/[organisation]/[artifact]-[revision].[ext]"/>
    </filesystem>
  </resolvers>
</ivysettings>
