<?xml version="1.0" encoding="UTF-8"?>
<thing:thing-descriptions bindingId="proaudio"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xmlns:thing="https://openhab.org/schemas/thing-description/v1.0.0"
    xsi:schemaLocation="https://openhab.org/schemas/thing-description/v1.0.0 https://openhab.org/schemas/thing-description-1.0.0.xsd">

  <thing-type id="ashly-protea">
    <supported-bridge-type-refs>
      <bridge-type-ref id="serial"/>
      <bridge-type-ref id="tcp"/>
    </supported-bridge-type-refs>
    <label>Ashly Protea</label>
    <description>One or more 4.24PS or 2.24PS parametric equalizers in an RS-232 or MIDI loop.</description>
    <category>Receiver</category>
    <config-description>
      ${settings.groups}
      <parameter name="midiChannels" type="text">
        <label>MIDI Channels</label>
        <description>One MIDI channel for each output, such as 1-4 or 1,2,5.</description>
        <default>1-4</default>
      </parameter>
      <parameter name="sceneFamily" type="text">
        <label>Scene Family Byte</label>
        <description>Ashly's document gives two values for the scene recall. Try 1 if scenes do not load. Takes 1 or 2.</description>
        <default>2</default>
        <advanced>true</advanced>
      </parameter>
      ${settings.gain}
      ${settings.device}
    </config-description>
  </thing-type>
</thing:thing-descriptions>
