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
    <config-description>
      <parameter name="midiChannels" type="text">
        <label>MIDI Channels</label>
        <description>One MIDI channel for each output, such as 1-4 or 1,2,5.</description>
        <default>1-4</default>
      </parameter>
      <parameter name="sceneFamily" type="integer" min="1" max="2">
        <label>Scene Family Byte</label>
        <description>Ashly's document gives two values for the scene recall. Try 1 if scenes do not load.</description>
        <default>2</default>
        <advanced>true</advanced>
      </parameter>
      <parameter name="minGain" type="decimal" min="-150" max="30" step="0">
        <label>Minimum Gain</label>
        <description>The level at the bottom of a volume slider.</description>
        <default>-60</default>
        <unitLabel>dB</unitLabel>
      </parameter>
      <parameter name="maxGain" type="decimal" min="-150" max="30" step="0">
        <label>Maximum Gain</label>
        <description>No command sets a fader above this level. Presets are not limited.</description>
        <default>0</default>
        <unitLabel>dB</unitLabel>
      </parameter>
      <parameter name="extraChannels" type="text" multiple="true">
        <label>Extra Channels</label>
        <description>Patterns for more channels, such as output-1#* or *#limiter-*.</description>
      </parameter>
      <parameter name="refreshInterval" type="integer" min="1" max="3600" unit="s">
        <label>Refresh Interval</label>
        <description>The time between two readings of the linked channels.</description>
        <default>2</default>
        <advanced>true</advanced>
      </parameter>
      <parameter name="meterInterval" type="integer" min="50" max="60000" unit="ms">
        <label>Meter Interval</label>
        <description>The time between two readings of the linked meters.</description>
        <default>500</default>
        <advanced>true</advanced>
      </parameter>
      <parameter name="allowMaintenance" type="boolean">
        <label>Allow Maintenance</label>
        <description>Lets rules write any parameter, and run actions that erase or reconfigure.</description>
        <default>false</default>
        <advanced>true</advanced>
      </parameter>
    </config-description>
  </thing-type>
</thing:thing-descriptions>
