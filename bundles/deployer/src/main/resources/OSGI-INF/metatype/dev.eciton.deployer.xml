<?xml version="1.0" encoding="UTF-8"?>
<metatype:MetaData xmlns:metatype="http://www.osgi.org/xmlns/metatype/v1.2.0">
  <OCD id="dev.eciton.deployer" name="Eciton deployer">
    <AD id="folders" name="Deploy folders" type="String" required="false"
        description="Folders beside the user's and the distribution's, separated by commas."/>
  </OCD>
  <Designate pid="dev.eciton.deployer">
    <Object ocdref="dev.eciton.deployer"/>
  </Designate>
</metatype:MetaData>
