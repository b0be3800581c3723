<?xml version="1.0" encoding="UTF-8"?>
<thing:thing-descriptions bindingId="proaudio"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xmlns:thing="https://openhab.org/schemas/thing-description/v1.0.0"
    xsi:schemaLocation="https://openhab.org/schemas/thing-description/v1.0.0 https://openhab.org/schemas/thing-description-1.0.0.xsd">

  <thing-type id="b3-dsp">
    <supported-bridge-type-refs>
      <bridge-type-ref id="udp"/>
      <bridge-type-ref id="serial"/>
      <bridge-type-ref id="tcp"/>
    </supported-bridge-type-refs>
    <label>B3 DSP Processor</label>
    <description>A matrix processor that speaks the B3 control protocol, as sold by InTrend, TiGHT AV, Audibax and others.</description>
    <representation-property>host</representation-property>
    <config-description>
      <parameter name="host" type="text">
        <context>network-address</context>
        <label>Host</label>
        <description>The unit's IP address or host name. Needed under a UDP bridge, ignored under the others.</description>
      </parameter>
      <parameter name="port" type="integer" min="1" max="65535">
        <label>Port</label>
        <description>The unit's UDP control port.</description>
        <default>50000</default>
        <advanced>true</advanced>
      </parameter>
      <parameter name="enableReplies" type="boolean">
        <label>Enable Replies</label>
        <description>Turns the unit's reply switch on whenever it is silent. With that switch off it answers nothing.</description>
        <default>true</default>
        <advanced>true</advanced>
      </parameter>
      <parameter name="inputs" type="integer" min="1" max="32">
        <label>Inputs</label>
        <description>How many inputs get channels, Dante included. If empty, the unit is asked.</description>
        <advanced>true</advanced>
      </parameter>
      <parameter name="outputs" type="integer" min="1" max="32">
        <label>Outputs</label>
        <description>How many outputs get channels, Dante included. If empty, the unit is asked.</description>
        <advanced>true</advanced>
      </parameter>
      <parameter name="eqBands" type="integer" min="1" max="31">
        <label>Equalizer Bands</label>
        <description>How many bands each equalizer has. The unit cannot be asked.</description>
        <default>8</default>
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
