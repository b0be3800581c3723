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
    <category>Receiver</category>
    <representation-property>host</representation-property>
    <config-description>
      ${settings.groups}
      <parameter name="host" type="text">
        <context>network-address</context>
        <label>Host</label>
        <description>The unit's IP address or host name. Needed under a UDP bridge, ignored under the others.</description>
      </parameter>
      <parameter name="port" type="text">
        <label>Port</label>
        <description>The unit's UDP control port. Takes 1 to 65535.</description>
        <default>50000</default>
        <advanced>true</advanced>
      </parameter>
      <parameter name="enableReplies" type="boolean">
        <label>Enable Replies</label>
        <description>Turns the unit's reply switch on whenever it is silent. With that switch off it answers nothing.</description>
        <default>true</default>
        <advanced>true</advanced>
      </parameter>
      <parameter name="inputs" type="text">
        <label>Inputs</label>
        <description>How many inputs get channels, Dante included. If empty, the unit is asked. Takes 1 to 32.</description>
        <advanced>true</advanced>
      </parameter>
      <parameter name="outputs" type="text">
        <label>Outputs</label>
        <description>How many outputs get channels, Dante included. If empty, the unit is asked. Takes 1 to 32.</description>
        <advanced>true</advanced>
      </parameter>
      <parameter name="eqBands" type="text">
        <label>Equalizer Bands</label>
        <description>How many bands each equalizer has. The unit cannot be asked. Takes 1 to 31.</description>
        <default>8</default>
        <advanced>true</advanced>
      </parameter>
      ${settings.gain}
      ${settings.device}
    </config-description>
  </thing-type>
</thing:thing-descriptions>
