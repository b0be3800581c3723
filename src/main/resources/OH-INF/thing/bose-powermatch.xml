<?xml version="1.0" encoding="UTF-8"?>
<thing:thing-descriptions bindingId="proaudio"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xmlns:thing="https://openhab.org/schemas/thing-description/v1.0.0"
    xsi:schemaLocation="https://openhab.org/schemas/thing-description/v1.0.0 https://openhab.org/schemas/thing-description-1.0.0.xsd">

  <thing-type id="bose-powermatch">
    <supported-bridge-type-refs>
      <bridge-type-ref id="tcp"/>
    </supported-bridge-type-refs>
    <label>Bose PowerMatch</label>
    <description>A networked PowerMatch amplifier.</description>
    <config-description>
      <parameter name="inputLabels" type="text" multiple="true">
        <label>Input Labels</label>
        <description>The labels of the inputs in order, if they are not In A, In B and so on.</description>
      </parameter>
      <parameter name="outputLabels" type="text" multiple="true">
        <label>Output Labels</label>
        <description>The labels of the outputs in order, if they are not Out 1, Out 2 and so on. Without its label, an output takes no level while it is muted.</description>
      </parameter>
      <parameter name="groups" type="text">
        <label>Groups</label>
        <description>The numbers of the groups programmed in ControlSpace Designer, such as 1-4,7.</description>
      </parameter>
      <parameter name="inputs" type="integer" min="1" max="8">
        <label>Inputs</label>
        <description>How many inputs get channels. If empty, the amplifier is asked.</description>
        <advanced>true</advanced>
      </parameter>
      <parameter name="outputs" type="integer" min="1" max="8">
        <label>Outputs</label>
        <description>How many outputs get channels. If empty, the amplifier is asked.</description>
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
      <parameter name="requestGap" type="integer" min="0" max="1000" unit="ms">
        <label>Request Gap</label>
        <description>The least time between two requests. Less makes reading many channels faster.</description>
        <default>50</default>
        <advanced>true</advanced>
      </parameter>
    </config-description>
  </thing-type>
</thing:thing-descriptions>
