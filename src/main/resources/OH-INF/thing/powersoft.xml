<?xml version="1.0" encoding="UTF-8"?>
<thing:thing-descriptions bindingId="proaudio"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xmlns:thing="https://openhab.org/schemas/thing-description/v1.0.0"
    xsi:schemaLocation="https://openhab.org/schemas/thing-description/v1.0.0 https://openhab.org/schemas/thing-description-1.0.0.xsd">

  <thing-type id="powersoft">
    <supported-bridge-type-refs>
      <bridge-type-ref id="udp"/>
    </supported-bridge-type-refs>
    <label>Powersoft Amplifier</label>
    <description>An X Series, Duecanali, Quattrocanali or Ottocanali amplifier with DSP.</description>
    <category>Receiver</category>
    <representation-property>serialNumber</representation-property>
    <config-description>
      ${settings.groups}
      <parameter name="host" type="text" required="true">
        <context>network-address</context>
        <label>Host</label>
        <description>The amplifier's IP address or host name.</description>
      </parameter>
      <parameter name="port" type="text">
        <label>Port</label>
        <description>The amplifier's UDP port. Takes 1 to 65535.</description>
        <default>1234</default>
        <advanced>true</advanced>
      </parameter>
      <parameter name="serialNumber" type="text">
        <label>Serial Number</label>
        <description>The amplifier to control. If empty, the thing keeps to the first one that it meets. Enter a replacement's number, or "any" to turn the check off.</description>
        <advanced>true</advanced>
      </parameter>
      <parameter name="inputs" type="text">
        <label>Inputs</label>
        <description>How many inputs get channels. If empty, the amplifier is asked. Takes 0 to 8.</description>
        <advanced>true</advanced>
      </parameter>
      <parameter name="outputs" type="text">
        <label>Outputs</label>
        <description>How many outputs get channels. If empty, the amplifier is asked. Takes 1 to 8.</description>
        <advanced>true</advanced>
      </parameter>
      <parameter name="keepGroups" type="boolean">
        <label>Keep Groups</label>
        <description>Loading a preset keeps the groups made in Armonia. Turn this off for old firmware.</description>
        <default>true</default>
        <advanced>true</advanced>
      </parameter>
      <parameter name="writeMulti" type="boolean">
        <label>Write Gains by WRITEMULTI</label>
        <description>Only for an amplifier that ignores the usual gain commands. It may move another fader, so try it with the loudspeakers disconnected.</description>
        <default>false</default>
        <advanced>true</advanced>
      </parameter>
      ${settings.gain}
      ${settings.device}
    </config-description>
  </thing-type>
</thing:thing-descriptions>
