<?xml version="1.0" encoding="UTF-8"?>
<!-- For a distribution that is in Karaf's base folder as "eciton". repository/ has the same with mvn: URLs. -->
<features xmlns="http://karaf.apache.org/xmlns/features/v1.6.0" name="eciton">

  <feature name="eciton-engine" version="0.1.0" description="Eciton's engine and stock libraries">
    <!-- A bundle marked as a dependency is installed only if the container has none that will do. -->
    <bundle dependency="true">file:eciton/bundles/org.osgi.util.function.jar</bundle>
    <bundle dependency="true">file:eciton/bundles/org.osgi.util.promise.jar</bundle>
    <bundle dependency="true">file:eciton/bundles/org.osgi.service.component.jar</bundle>
    <bundle dependency="true">file:eciton/bundles/org.apache.felix.scr.jar</bundle>
    <bundle>file:eciton/bundles/stax2-api.jar</bundle>
    <bundle>file:eciton/bundles/woodstox-core.jar</bundle>
    <bundle>file:eciton/bundles/commons-codec.jar</bundle>
    <bundle>file:eciton/bundles/commons-compress.jar</bundle>
    <bundle>file:eciton/bundles/commons-io.jar</bundle>
    <bundle>file:eciton/bundles/commons-lang3.jar</bundle>
    <bundle>file:eciton/bundles/xz.jar</bundle>
    <bundle>file:eciton/bundles/dev.eciton.api.jar</bundle>
    <bundle>file:eciton/bundles/dev.eciton.types.jar</bundle>
    <bundle>file:eciton/bundles/dev.eciton.deployer.jar</bundle>
    <bundle>file:eciton/bundles/dev.eciton.resolver.jar</bundle>
    <bundle>file:eciton/bundles/dev.eciton.engine.jar</bundle>
    <bundle>file:eciton/bundles/dev.eciton.tasks.core.jar</bundle>
    <bundle>file:eciton/bundles/dev.eciton.tasks.files.jar</bundle>
    <bundle>file:eciton/bundles/dev.eciton.tasks.text.jar</bundle>
    <bundle>file:eciton/bundles/dev.eciton.tasks.archives.jar</bundle>
    <bundle>file:eciton/bundles/dev.eciton.tasks.process.jar</bundle>
    <bundle>file:eciton/bundles/dev.eciton.tasks.java.jar</bundle>
    <bundle>file:eciton/bundles/dev.eciton.tasks.test.jar</bundle>
    <bundle>file:eciton/bundles/dev.eciton.cache.jar</bundle>
    <bundle>file:eciton/bundles/dev.eciton.antunit.jar</bundle>
  </feature>

  <feature name="eciton-ant" version="0.1.0" description="Apache Ant's tasks, and tasks written for Ant">
    <feature version="0.1.0">eciton-engine</feature>
    <bundle>file:eciton/bundles/dev.eciton.ant.bridge.jar</bundle>
  </feature>

  <feature name="eciton-shell" version="0.1.0" description="The eciton:* commands">
    <feature version="0.1.0">eciton-engine</feature>
    <bundle>file:eciton/bundles/dev.eciton.loggers.jar</bundle>
    <bundle>file:eciton/bundles/dev.eciton.cli.jar</bundle>
    <bundle>file:eciton/bundles/dev.eciton.shell.jar</bundle>
  </feature>

  <feature name="eciton-tools" version="0.1.0" description="The tools' flags for eciton:run">
    <feature version="0.1.0">eciton-shell</feature>
    <bundle>file:eciton/bundles/dev.eciton.tools.jar</bundle>
  </feature>

  <feature name="eciton" version="0.1.0" description="Eciton with its commands, its tools and the Ant bridge">
    <feature version="0.1.0">eciton-tools</feature>
    <feature version="0.1.0">eciton-ant</feature>
  </feature>
</features>
