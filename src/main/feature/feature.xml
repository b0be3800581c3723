<?xml version="1.0" encoding="UTF-8"?>
<features name="org.openhab.binding.proaudio-${project.version}" xmlns="http://karaf.apache.org/xmlns/features/v1.4.0">
  <repository>mvn:org.openhab.core.features.karaf/org.openhab.core.features.karaf.openhab-core/${ohc.version}/xml/features</repository>

  <feature name="openhab-binding-proaudio" description="Pro Audio Binding" version="${project.version}">
    <feature>openhab-runtime-base</feature>
    <bundle start-level="80">mvn:org.openhab.binding/org.openhab.binding.proaudio/${project.version}</bundle>
  </feature>
</features>
